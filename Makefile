# Every target installs what it needs. docs/development.md says what each does.
export PYTHON ?= python3
export PATH := $(CURDIR)/.venv/bin:$(PATH)
BIN := .venv/bin
WERROR := false
PYTEST := $(BIN)/pytest -q -n auto --maxprocesses 4 --dist worksteal

.PHONY: demo quick test lint install bench performance accuracy figures wheel portability clean

demo: install
	$(BIN)/tailarea check
	mkdir -p build
	eval "gfortran examples/old_caller.f $$($(BIN)/tailarea flags --wang) -o build/old_caller"
	build/old_caller

# It leaves out what builds the library again, and the longest searches through random inputs.
QUICK := tests/numerics tests/python tests/crosscheck \
	$(addprefix tests/linking/test_,builds.py callers.py ifail.py imsl.py)
SLOW := fuzz or seeded or changed_ or invariance or check_verdict \
	or test_limits or test_traps or _example
quick: install lint
	tools/need.sh cmake
	$(PYTEST) $(QUICK) -k 'not ($(SLOW))'

test: WERROR := true
test portability: export FC := $(CURDIR)/tools/cached_gfortran.sh
test: demo lint
	tools/need.sh git pkg-config cmake
	tools/need.sh pspp || echo "Without PSPP, the tests of .spv files are skipped."
	TAILAREA_SIMD=baseline $(PYTEST) tests/numerics
	TAILAREA_SIMD=avx2 $(PYTEST) tests/numerics
	$(PYTEST)

lint: .venv/dev.done
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/fortitude check fortran pywrap examples benchmarks tests

install: .venv/build.done
	tools/need.sh gfortran
	$(BIN)/pip install --quiet --no-build-isolation --no-deps --force-reinstall \
		-Cbuild-dir=build/python -Csetup-args=-Dwerror=$(WERROR) .

bench performance accuracy figures wheel portability: install .venv/dev.done

bench:
	tools/need.sh rmath gsl
	missed=; for script in 'speed.py $(if $(HUGE),--huge)' check_scale.py long_lines.py; do \
		$(BIN)/python benchmarks/$$script || missed="$$missed $$script"; \
	done; test -z "$$missed" || { echo "Failed:$$missed"; exit 1; }

performance:
	tools/need.sh rmath gsl
	$(BIN)/python benchmarks/speed.py --write

accuracy:
	tools/need.sh rmath gsl
	PYTHONPATH=tests $(BIN)/python benchmarks/accuracy.py
	PYTHONPATH=tests $(BIN)/python benchmarks/derived_accuracy.py

figures:
	$(BIN)/python benchmarks/classic_errors.py

wheel:
	rm -rf build/wheel
	$(BIN)/python -m build --wheel --outdir build/wheel
	$(BIN)/auditwheel repair --wheel-dir dist build/wheel/*.whl

portability:
	tools/need.sh flang aarch64-linux-gnu-gfortran qemu-aarch64 git pkg-config cmake
	$(BIN)/pip install --quiet fpm
	$(BIN)/pytest -v -m portability tests/install tests/linking

clean:
	rm -rf .venv build dist

$(BIN)/pip:
	tools/need.sh gfortran venv python-headers
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet 'pip>=23.1'

.venv/%.done: tools/requirements-%.txt | $(BIN)/pip
	$(BIN)/pip install --quiet -r $<
	touch $@
