# The documents that are made from the table of commands. reference.w explains their markers.

# When cross-compiling, REFERENCE can name the same program built for this machine.
REFERENCE ?= $(BUILD)/reference
TYPESCRIPT := web/browser/page/module/cubeweb.d.ts
STUBS := $(BUILD)/python/__init__.pyi

.PHONY: manual forget-types
all test test-program test-rest test-install install: $(REFERENCE)

$(BUILD)/reference: $(BUILD)/obj/reference_main.o $(BUILD)/libcubeweb.a
	@echo "link    $@"
	@$(LINK) $^ $(LIBS) -o $@

# The types stand beside the module's source, where editors look for them; git ignores them.
$(TYPESCRIPT): web/browser/cubeweb.d.ts.in
$(STUBS): web/python/stubs.pyi.in
$(TYPESCRIPT) $(STUBS): $(REFERENCE)
	@mkdir -p $(@D)
	@$(REFERENCE) <$(filter %.in,$^) >$@.$$$$ && mv $@.$$$$ $@

manual: $(REFERENCE) ## renew the tables of doc/commands.md from the table of commands
	@$(REFERENCE) <doc/commands.md >$(BUILD)/commands.md && mv $(BUILD)/commands.md doc/commands.md

clean: forget-types
forget-types:
	@rm -f $(TYPESCRIPT)
