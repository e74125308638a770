# The worked exercises. NAME-word.ch changes the web NAME, and adds to its test the suite Exercise,
# which asserts what the answer claims.

EXERCISES := $(basename $(notdir $(wildcard web/exercises/*.ch)))
OTHER_CHECKS += $(EXERCISES:%=exercise-%)
PACKAGES += $(call for,test-rest exercise%,libgtest-dev librapidcheck-dev)
.PHONY: exercises $(EXERCISES:%=exercise-%)
.PRECIOUS: $(BUILD)/exercises/%/test

$(BUILD)/exercises/%/test: web/exercises/%.ch $$($$(call changed,$$*)_web) \
    $$(call needed,$$(call changed,$$*)) $(HEADERS) | $(TANGLED)
	$(call apart,test/$(call changed,$*))

exercises: $(EXERCISES:%=exercise-%) ## apply and test the worked exercises (exercise-NAME: one)

$(EXERCISES:%=exercise-%): exercise-%: $(BUILD)/exercises/%/test
	@$< --gtest_list_tests | grep -qx 'Exercise\.' || { echo "$*.ch adds no Exercise test"; exit 1; }
	@$(GTEST) --gtest_filter='Exercise.*' $(ARGS)
