# Builds the firmware for each board and runs it under QEMU. `make BOARD=m0 run` takes one.

ROOT := ../..
BUILD ?= $(ROOT)/build
BOARDS := m0 m4 m4f m33 rv32

ARM := arm-none-eabi-
ifeq ($(BOARD),m0)
TRIPLE := thumbv6m-none-eabi
TOOLS := $(ARM)
CPU := -mcpu=cortex-m0 -mthumb -DTICKS_PER_1000_INSTRUCTIONS=1024
MEMORY := FLASH=0 RAM=0x20000000 RAM_SIZE=16K
ORDINARY_BUDGETS := 320,320
WORST_BUDGETS := 490,475
SIZES := -DCAPACITY=401 -DCOMPACT_CAPACITY=1000
QEMU := qemu-system-arm -M microbit -icount shift=6
else ifneq ($(filter m4 m4f,$(BOARD)),)
HARD := $(filter m4f,$(BOARD))
TRIPLE := thumbv7em-none-eabi$(if $(HARD),hf)
TOOLS := $(ARM)
CPU := -mcpu=cortex-m4 -mthumb -mfloat-abi=$(if $(HARD),hard,soft) -DTICKS_PER_1000_INSTRUCTIONS=100
MEMORY := FLASH=0 RAM=0x20000000 RAM_SIZE=4M
FULL_FLASH := 12800
PAPER_FLASH := 6656
COMPACT_FLASH := 2560
QEMU := qemu-system-arm -M mps2-an386 -icount shift=2
else ifeq ($(BOARD),m33)
TRIPLE := thumbv8m.main-none-eabi
TOOLS := $(ARM)
CPU := -mcpu=cortex-m33 -mthumb -mfloat-abi=softfp -DTICKS_PER_1000_INSTRUCTIONS=80
# The core starts in its secure state, which sees the memory at these addresses.
MEMORY := FLASH=0x10000000 RAM=0x38000000 RAM_SIZE=4M
QEMU := qemu-system-arm -M mps2-an505 -icount shift=2
else ifeq ($(BOARD),rv32)
TRIPLE := riscv32imac-unknown-none-elf
TOOLS := riscv64-unknown-elf-
CPU := -march=rv32imac -mabi=ilp32
MEMORY := FLASH=0x80000000 RAM=0x80100000 RAM_SIZE=4M
WORST_BUDGETS := 275,275,340,510
QEMU := qemu-system-riscv32 -M virt -bios none -icount shift=0
endif
# The compact solver's instructions per n, near n = 401, 997, 4,001 and 32,749.
ORDINARY_BUDGETS ?= 200,200,200,290
WORST_BUDGETS ?= 265,265,325,480
BUDGETS := -DORDINARY_BUDGETS=$(ORDINARY_BUDGETS) -DWORST_BUDGETS=$(WORST_BUDGETS) \
	-DHAS_CEILING=$(if $(filter m4 m4f m33,$(BOARD)),1,0)

OUT := $(BUILD)/$(TRIPLE)
SOURCES := main.c baseline.c board.c ceiling.c hard.c inputs.c measure.c vectors.c
CFLAGS := $(CPU) -std=c99 -Os -Wall -Wextra -Werror -ffreestanding -I$(ROOT)/include
LDFLAGS := -nostdlib -Wl,--gc-sections,--fatal-warnings $(MEMORY:%=-Wl,--defsym=%) -T link.ld

# $(call alone,ENTRY,INPUTS) links one function, and measures it.
alone = $(TOOLS)gcc $(CFLAGS) $(LDFLAGS) -Wl,-e,$(1) $(2) -o $(OUT)/egz-work/alone.elf && \
	./footprint $(TOOLS) $(OUT)/egz-work/alone.elf $(1)

.PHONY: test run $(BOARDS)

test: $(BOARDS)

$(BOARDS):
	@$(MAKE) --no-print-directory BOARD=$@ run

run:
	@$(MAKE) -s -C $(ROOT) TARGET=$(TRIPLE) BUILD=$(abspath $(BUILD))
	@$(TOOLS)gcc $(CFLAGS) $(SIZES) $(BUDGETS) $(LDFLAGS) $(SOURCES) $(OUT)/libegz.a -lgcc \
		-o $(OUT)/egz-work/firmware.elf
	@echo $(TRIPLE)
	@$(call alone,egz_compact_solve_u16,$(OUT)/libegz.a) $(COMPACT_FLASH)
	@$(call alone,egz_compact_solve_i16,$(OUT)/libegz.a) $(COMPACT_FLASH)
	@$(call alone,egz_paper_solve_u32,$(OUT)/libegz.a) $(PAPER_FLASH)
	@$(call alone,egz_solve_u32,$(OUT)/libegz.a) $(FULL_FLASH)
	@$(call alone,baseline_solve,baseline.c -lgcc)
	@timeout 300 $(QEMU) -display none -monitor none -serial none -nic none \
		-semihosting-config enable=on,target=native -kernel $(OUT)/egz-work/firmware.elf </dev/null
