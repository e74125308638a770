PACKAGES += time
