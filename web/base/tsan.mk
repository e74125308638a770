# Runs the tests of every web that can start a thread under ThreadSanitizer, in a build of its own.

THREADED = $(foreach web,$(TESTED),$(if $(filter parallel pipeline,$($(web)_needs)),$(web)))

.PHONY: test-tsan
test-tsan: ## look for data races with ThreadSanitizer (slow; THREADED=NAME for one web)
	@+TSAN_OPTIONS=halt_on_error=1 $(MAKE) --keep-going BUILD=$(BUILD)/tsan \
	  CXXFLAGS="-O2 -g -fsanitize=thread" $(THREADED:%=test-%)
