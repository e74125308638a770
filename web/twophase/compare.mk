# The headline table of doc/performance.md. Every variable is optional; compare.py explains them.
BENCHES += bench-peers
PACKAGES += $(call for,bench-peers,python3 libbenchmark-dev)
.PHONY: bench-peers
bench-peers: $(PROGRAM) $(BUILD)/bench/phase1prune $(BUILD)/bench/agenda ## time solving, beside CUBE20=, ROB=, MIN2PHASE=
	$(PYTHON) -B web/twophase/compare.py --build $(BUILD) $(if $(CUBE20),--cube20 "$(CUBE20)") \
	  $(if $(ROB),--rob "$(ROB)") $(if $(MIN2PHASE),--min2phase "$(MIN2PHASE)") \
	  $(if $(CUBES),--cubes "$(CUBES)") $(ARGS)
