PACKAGES += $(call for,test test-program test-rest slow-program,time parallel)
