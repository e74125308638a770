BENCHES += bench-goals
PACKAGES += $(call for,bench-goals,python3)
.PHONY: bench-goals
bench-goals: $(PROGRAM) ## time the general solver, beside TWSEARCH=
	$(PYTHON) -B web/goals/race.py --program $(PROGRAM) $(if $(TWSEARCH),--twsearch "$(TWSEARCH)") $(ARGS)
