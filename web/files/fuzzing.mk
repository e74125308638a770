# The readers under libFuzzer, AddressSanitizer and UndefinedBehaviorSanitizer.

FUZZ_SECONDS ?= 60
FUZZ_CXX ?= clang++
# Tracing comparisons makes each run several times slower; the dictionary does its job instead.
FUZZ_FLAGS := -O2 -g1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
  -fno-sanitize-coverage=trace-cmp -D_GLIBCXX_ASSERTIONS
FUZZER := $(BUILD)/fuzz/readers
FUZZ_SOURCES := generated/fuzzing_fuzz.cpp $(call library_part,$(fuzzing_needs))

$(BUILD)/fuzz/%.o: generated/%.cpp $(filter %.h,$(call outputs,$(fuzzing_needs),%))
	@echo "compile $< for fuzzing"
	@mkdir -p $(@D)
	@$(FUZZ_CXX) $(LANGUAGE) $(FUZZ_FLAGS) -c $< -o $@

$(FUZZER): $(FUZZ_SOURCES:generated/%.cpp=$(BUILD)/fuzz/%.o)
	@$(FUZZ_CXX) $(FUZZ_FLAGS) $^ $(LIBS) -o $@

.PHONY: fuzz
fuzz: ## fuzz the readers for FUZZ_SECONDS, installing clang if it is missing
	@web/tools/setup.sh clang libclang-rt-dev
	@+$(MAKE) $(FUZZER)
	@mkdir -p $(BUILD)/fuzz/corpus
	$(FUZZER) -max_total_time=$(FUZZ_SECONDS) -max_len=600 -timeout=20 -verbosity=0 -print_funcs=0 \
	  -entropic=0 -print_final_stats=1 -dict=tests/fuzz.dict -artifact_prefix=$(BUILD)/fuzz/ \
	  $(BUILD)/fuzz/corpus tests/files $(ARGS)
