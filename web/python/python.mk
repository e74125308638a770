# The Python package. doc/python.md describes it.

PY := $(BUILD)/python
PY_SOURCES := $(call outputs,$(WEBS),%_py.cpp)
PY_TESTS := test-rest test-full test-python test-full-python
PACKAGES += $(call for,wheel bench bench-python lint lint-extension $(PY_TESTS),python3-dev pybind11-dev)
PACKAGES += $(call for,$(PY_TESTS),python3-pip) $(call for,test-rest test-python,mypy)
PACKAGES += $(call for,bench-python,libbenchmark-dev)
OTHER_CHECKS += test-python
BENCHES += bench-python
LINTS += $(BUILD)/lint/extension_bench.cpp

.PHONY: wheel test-python test-full-python bench-python

PYTHON_INCLUDE = $(shell $(PYTHON) -c 'import sysconfig; print(sysconfig.get_path("include"))')
$(BUILD)/lint/%_py.cpp: private LANGUAGE += -isystem "$(PYTHON_INCLUDE)"

# The extension is for one Python. This file changes when PYTHON names another.
$(PY)/interpreter: FORCE
	@mkdir -p $(@D)
	@test -f "$(PYTHON_INCLUDE)/Python.h" || \
	  { echo "$(PYTHON) has no Python.h; 'make setup wheel' installs it" >&2; exit 1; }
	@$(PYTHON) -VV | cmp -s - $@ || $(PYTHON) -VV >$@

$(PY)/%_py.o: generated/%_py.cpp $(PY)/interpreter
	@echo "compile $<"
	@$(COMPILE) -fvisibility=hidden -isystem "$(PYTHON_INCLUDE)" -MMD -MP -c $< -o $@

# This comes before the library, and so takes the place of the one that calls the shared xxHash.
$(PY)/tablefile.o: generated/tablefile.cpp | $(filter %.h,$(TANGLED))
	@echo "compile $< with xxHash"
	@mkdir -p $(@D)
	@$(COMPILE) -fvisibility=hidden -DXXH_INLINE_ALL -DXXH_DISPATCH_DISABLE_REPLACE -MMD -MP -c $< -o $@
-include $(wildcard $(PY)/*.d)

# The C++ library goes in too, since the one that a Python brings with it may be too old.
# Only the entry point is exported, so that the two never meet.
$(PY)/_core.so: $(PY_SOURCES:generated/%.cpp=$(PY)/%.o) $(PY)/tablefile.o $(LIBRARY)
	@echo "link    $@"
	@echo '{ global: PyInit__core; local: *; };' >$(PY)/exports
	@$(LINK) -shared -s -static-libstdc++ -Wl,--version-script=$(PY)/exports $^ -o $@

PY_ARCHIVED := web/library/cubeweb.h $(LIB_SOURCES) $(PY_SOURCES) $(filter-out %_cli.h,$(filter %.h,$(TANGLED)))
wheel: $(PY)/_core.so $(STUBS) ## write the Python wheel into build/, and its source archive into build/sdist
	@rm -f $(BUILD)/cubeweb-*.whl $(BUILD)/sdist/cubeweb-*.tar.gz
	@$(PYTHON) -B web/python/backend.py --extension $< --build $(BUILD) $(PY_ARCHIVED) $(STUBS)

test-python: wheel $(PROGRAM) ## install the wheel and the source archive, and test them
	@BUILD=$(BUILD) PYTHONPATH=tests $(PYTHON) -B -m unittest discover -s tests/python $(ARGS)

test-full: test-full-python
test-full-python: wheel $(PROGRAM)
	@BUILD=$(BUILD) PYTHONPATH=tests:tests/python $(PYTHON) -B -m unittest test_archives.compile_everything

bench-python: wheel $(BUILD)/bench/extension ## measure what Python adds to a call
	@rm -rf $(PY)/site && $(PYTHON) -m zipfile -e $(BUILD)/cubeweb-*.whl $(PY)/site
	@cp web/python/overhead.py $(PY)/site
	$(PYTHON) -B $(PY)/site/overhead.py $(BUILD)/bench/extension $(ARGS)
