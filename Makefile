# Builds and installs the C library. docs/c.md describes the variables, and scripts/ has the recipe.
# macOS has GNU make 3.81, so nothing newer is used. Scripts are run by `sh`, as a zip has no run bits.

PREFIX ?= /usr/local
LIBDIR ?= lib
INCLUDEDIR ?= include
BUILD ?= build
# Conda's compilers export a BUILD of their own, which names a machine and no folder.
ifeq ($(origin BUILD)$(findstring /,$(BUILD)),environment)
BUILD := $(if $(findstring -conda-linux-,$(BUILD))$(findstring -conda_cos,$(BUILD))$(findstring -apple-darwin,$(BUILD)),build,$(BUILD))
endif
CARGO ?= cargo
export PREFIX LIBDIR INCLUDEDIR

OUT := $(BUILD)$(if $(TARGET),/$(TARGET))
FACTS := $(OUT)/egz-work/facts
SOURCES := $(wildcard scripts/*) $(shell find src -name '*.rs')

# The script sees for itself whether the compiler or the flags have changed, so it is asked each time.
# `make install` alone keeps the last build unless it is given flags, and so needs no Rust under sudo.
ASK := $(filter-out install,$(or $(MAKECMDGOALS),all))$(RUSTFLAGS)
ASK := $(ASK)$(if $(wildcard $(OUT)/libegz.a $(OUT)/egz.lib),,absent)

.PHONY: all dist install uninstall header test-long firmware-test ceiling clean always

all: $(FACTS)

$(OUT)/libegz.a $(OUT)/libegz.so $(OUT)/egz.wasm: $(FACTS)
	@test -e $@

$(FACTS): $(SOURCES) $(if $(ASK),always)
	sh scripts/build $(OUT)

install: $(FACTS)
	sh scripts/install $(OUT)

dist: $(FACTS)
	@sh scripts/dist $(OUT) $(BUILD)

uninstall:
	sh scripts/install --remove

header:
	EGZ_WRITE_HEADER=1 $(CARGO) test --test c_library the_header_is_current

test-long:
	$(CARGO) test --profile checked --lib -- --ignored --nocapture
	EGZ_TEST_SMALL_CORE=1 $(CARGO) test --profile checked --lib -- --ignored every_16_bit_value

firmware-test:
	$(MAKE) -C tests/firmware test BUILD=$(abspath $(BUILD))

# This program runs here, and CC may be a cross compiler.
CC_FOR_BUILD ?= cc
ceiling:
	@mkdir -p $(BUILD)/egz-work
	@$(CC_FOR_BUILD) -std=c99 -Iinclude $(addprefix tests/firmware/,print_ceiling.c ceiling.c inputs.c) \
		-o $(BUILD)/egz-work/ceiling
	@$(BUILD)/egz-work/ceiling '$(N)'

# BUILD may come from the environment and hold other people's files, so only ours go.
clean:
	@rm -f '$(BUILD)'/egz-[0-9]*.[0-9]*.[0-9]*-*-*.tar.gz
	@for out in '$(BUILD)'/* '$(BUILD)'; do \
		[ -d "$$out/egz-work" ] || [ "$$out" = '$(BUILD)' ] || continue; \
		[ ! -d "$$out/egz-work" ] || \
			(unset CDPATH && cd "$$out" && rm -rf egz-work egz-archive.h libegz.a libegz.so libegz.so.0 egz.lib egz.wasm) || exit; \
		rmdir "$$out" 2>/dev/null || true; \
	done
