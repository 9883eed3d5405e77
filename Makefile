# Builds and installs the C library. docs/c.md and docs/firmware.md describe the variables.

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
BUILD ?= build
CARGO ?= cargo

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
# Every release keeps the interface, so this number stays.
SONAME := libegz.so.0

OUT := $(BUILD)$(if $(TARGET),/$(TARGET))
BARE := $(findstring -none-,$(TARGET))
WASM := $(filter wasm32-%,$(TARGET))
PROFILE := $(if $(BARE),firmware,clib)
CARGO_OUT := $(BUILD)/cargo/$(TARGET)/$(PROFILE)

ifneq ($(filter thumb%,$(TARGET)),)
CROSS_COMPILE ?= arm-none-eabi-
else ifneq ($(filter riscv32%,$(TARGET)),)
CROSS_COMPILE ?= riscv64-unknown-elf-
EMULATION := -melf32lriscv
else ifneq ($(filter i686-%,$(TARGET)),)
EMULATION := -melf_i386
MACHINE := -m32
endif
LINK := $(if $(CROSS_COMPILE),$(CROSS_COMPILE)gcc,$(CC)) $(MACHINE)

# Left to itself, opt-level "z" calls even the smallest helpers, which is larger and slower.
TUNING := $(if $(BARE),$(addprefix -Cllvm-args=-,inline-threshold=50 disable-lsr disable-lftr disable-machine-licm))

# $(call compile,CRATE_TYPE)
compile = CARGO='$(CARGO)' scripts/cargo-for '$(TARGET)' rustc --lib --features capi \
	--profile $(PROFILE) --target-dir $(BUILD)/cargo --crate-type $(1) -- --cfg egz_rt $(TUNING)

# $(call configure,TEMPLATE,DESTINATION)
configure = sed -e 's|@VERSION@|$(VERSION)|' -e 's|@PREFIX@|$(PREFIX)|' \
	-e 's|@LIBDIR@|$(LIBDIR)|' -e 's|@INCLUDEDIR@|$(INCLUDEDIR)|' \
	-e "s|@LIB_TO_INCLUDE@|$$(realpath -ms --relative-to='$(LIBDIR)' '$(INCLUDEDIR)')|" \
	packaging/$(1).in > '$(DESTDIR)$(2)/$(1)'

# Cargo runs only when one of these changes, so `sudo make install` needs no Rust.
SOURCES := Cargo.toml Makefile scripts/seal $(shell find src -name '*.rs')

.PHONY: all install header test-long firmware-test clean
.DELETE_ON_ERROR:

ifneq ($(WASM),)
all: $(OUT)/egz.wasm
else
all: $(OUT)/libegz.a $(if $(BARE),,$(OUT)/libegz.so)
endif

$(OUT)/libegz.a: $(SOURCES)
	$(call compile,staticlib)
	mkdir -p $(OUT)
	$(if $(WASM),cp,CROSS_COMPILE='$(CROSS_COMPILE)' EMULATION='$(EMULATION)' scripts/seal) \
		$(CARGO_OUT)/libegz.a $@

$(OUT)/libegz.so: $(OUT)/libegz.a
	$(LINK) -shared $(LDFLAGS) -Wl,-soname,$(SONAME) -Wl,-z,defs -o $(OUT)/$(SONAME) \
		-Wl,--whole-archive $< -Wl,--no-whole-archive
	ln -sf $(SONAME) $@

$(OUT)/egz.wasm: $(SOURCES)
	$(call compile,cdylib)
	mkdir -p $(OUT)
	cp $(CARGO_OUT)/egz.wasm $@

install: all $(OUT)/libegz.a
	install -d '$(DESTDIR)$(INCLUDEDIR)' '$(DESTDIR)$(LIBDIR)/pkgconfig' '$(DESTDIR)$(LIBDIR)/cmake/egz'
	install -m 644 include/egz.h '$(DESTDIR)$(INCLUDEDIR)'
	install -m 644 $(OUT)/libegz.a $(if $(WASM),$(OUT)/egz.wasm) '$(DESTDIR)$(LIBDIR)'
ifeq ($(BARE)$(WASM),)
	install -m 755 $(OUT)/$(SONAME) '$(DESTDIR)$(LIBDIR)'
	ln -sf $(SONAME) '$(DESTDIR)$(LIBDIR)/libegz.so'
endif
	$(call configure,egz.pc,$(LIBDIR)/pkgconfig)
	$(call configure,egz-config.cmake,$(LIBDIR)/cmake/egz)
	$(call configure,egz-config-version.cmake,$(LIBDIR)/cmake/egz)

header:
	EGZ_WRITE_HEADER=1 $(CARGO) test --test c_library the_header_is_current

test-long:
	$(CARGO) test --profile checked --lib -- --ignored --nocapture

firmware-test:
	$(MAKE) -C examples/firmware test BUILD=$(abspath $(BUILD))

clean:
	rm -rf $(BUILD)
