.PHONY: test-full
test-full: $(BUILD)/test/crosses ## build the largest tables (8 GB of memory, 4.2 GB of disk) and check them
	$< --gtest_also_run_disabled_tests --gtest_filter='DISABLED_full.*' $(ARGS)

BENCHES += bench-goals
PACKAGES += $(call for,bench-goals,python3)
.PHONY: bench-goals
bench-goals: $(PROGRAM) ## time the general solver, beside TWSEARCH=
	$(PYTHON) -B web/steps/race.py --program $(PROGRAM) $(if $(TWSEARCH),--twsearch "$(TWSEARCH)") $(ARGS)
