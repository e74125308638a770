# The slow checks of the optimal solver's tables, and its benchmark. proofs.py explains the arguments.
BENCHES += bench-proofs
PACKAGES += $(call for,bench-proofs,python3)

.PHONY: bench-proofs test-full-optimal
bench-proofs: $(PROGRAM) ## time optimal solving, beside VCUBE=
	$(PYTHON) -B web/optimal/proofs.py --program $(PROGRAM) $(if $(VCUBE),--vcube "$(VCUBE)") $(ARGS)

test-full: test-full-optimal
test-full-optimal: $(BUILD)/test/prooftable $(BUILD)/test/bundles $(BUILD)/test/optimal $(BUILD)/test/tablecache
	for test in $^; do $$test --gtest_also_run_disabled_tests --gtest_filter='DISABLED_full.*' || exit; done
