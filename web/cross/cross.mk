.PHONY: test-full
test-full: $(BUILD)/test/crosses ## build the largest tables (8 GB of memory, 4.2 GB of disk) and check them
	$< --gtest_also_run_disabled_tests --gtest_filter='DISABLED_full.*' $(ARGS)
