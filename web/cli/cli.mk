PACKAGES += $(call for,test test-program,time parallel)
