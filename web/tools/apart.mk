# A program built apart from a changed web, so that nothing else sees the change. It is made in a copy
# of the sources and objects, dates and all, so only what the change touches is compiled again.

# The name of such a change file begins with the web that it changes.
changed = $(firstword $(subst -, ,$(1)))

# $(call apart,test/NAME) is the recipe. The first prerequisite is the change file.
define apart
@echo "change  $($(call changed,$*)_web) by $<"
@rm -rf $(@D) && mkdir -p $(@D)/generated $(@D)/build/obj
@cp -pR Makefile web $(@D)
@cp -p $(TANGLED) $(wildcard generated/*.tangled) $(@D)/generated
@$(foreach object,$(filter %.o,$^),cp -p $(object) $(object:.o=.d) $(@D)/build/obj &&) :
@cp $< $(@D)/$($(call changed,$*)_web:.w=.ch)
@+$(MAKE) -C $(@D) BUILD=build PRECOMPILE= build/$(1)
@mv $(@D)/build/$(1) $@ && cd $(@D) && rm -rf Makefile web generated build
endef

# vary.py writes WEB-NAME-N.ch for the Nth value of a constant of WEB in the benchmark NAME.
timed = $(word 2,$(subst -, ,$(1)))
$(BUILD)/vary/%/bench: $(BUILD)/vary/%.ch $$(call needed,$$(call timed,$$*)) $(TANGLED)
	$(if $(filter $(call changed,$*),$($(call timed,$*)_needs)),, \
	  $(error the benchmark $(call timed,$*) does not use the web $(call changed,$*)))
	$(call apart,bench/$(call timed,$*))

PACKAGES += $(call for,vary-%,python3 libbenchmark-dev texlive-binaries)
.PHONY: $(BENCHED:%=vary-%)
$(BENCHED:%=vary-%): vary-%:
	@+$(PYTHON) -B web/tools/vary.py "$(MAKE)" $(BUILD)/vary $* "$$SET" $(ARGS)
