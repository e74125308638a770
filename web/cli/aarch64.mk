# Builds the program for 64-bit ARM, and compares it under qemu with this machine's own.

AARCH64 := aarch64-linux-gnu
AARCH64_PACKAGES := g++-$(AARCH64) qemu-user python3
# A bare `make setup` leaves these out, as CI does the check.
PACKAGES += $(if $(filter test-aarch64,$(SETUP_FOR)),$(AARCH64_PACKAGES))

# fmt and xxHash are compiled from their headers, so no library for ARM has to be installed.
.PHONY: test-aarch64
test-aarch64: $(PROGRAM) ## compare an ARM build's output under qemu, installing what is missing (slow)
	@web/tools/setup.sh $(AARCH64_PACKAGES)
	@+$(MAKE) BUILD=$(BUILD)/aarch64 CXX=$(AARCH64)-g++ AR=$(AARCH64)-ar LIBS= LDFLAGS=-static \
	  CPPFLAGS="-DFMT_HEADER_ONLY -DXXH_INLINE_ALL=" all
	$(PYTHON) -B tests/same_output.py $(PROGRAM) qemu-aarch64 $(BUILD)/aarch64/cubeweb
