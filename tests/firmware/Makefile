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
COMPACT_FLASH := 2816
PAPER_FLASH := 7936
FULL_FLASH := 14848
COMPACT_ORDINARY := 320,320
COMPACT_WORST := 490,475
PAPER_WORST := 550
FULL_WORST := 620
SIZES := -DCAPACITY=401 -DCOMPACT_CAPACITY=1000
QEMU := qemu-system-arm -M microbit -icount shift=6
else ifneq ($(filter m4 m4f,$(BOARD)),)
HARD := $(filter m4f,$(BOARD))
TRIPLE := thumbv7em-none-eabi$(if $(HARD),hf)
TOOLS := $(ARM)
CPU := -mcpu=cortex-m4 -mthumb -mfloat-abi=$(if $(HARD),hard,soft) -DTICKS_PER_1000_INSTRUCTIONS=100
MEMORY := FLASH=0 RAM=0x20000000 RAM_SIZE=4M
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
COMPACT_FLASH := 2816
PAPER_FLASH := 7936
FULL_FLASH := 14848
COMPACT_WORST := 275,275,340,510
PAPER_WORST := 370,360,345,330,300
FULL_WORST := 390,395,365,210,205
QEMU := qemu-system-riscv32 -M virt -bios none -icount shift=0
endif

# The budgets of a Cortex-M4 or M33. The other cores set their own above.
# Bytes of flash, for one function linked alone:
COMPACT_FLASH ?= 2560
PAPER_FLASH ?= 6656
FULL_FLASH ?= 12800
# Instructions per n, near n = 401, 997, 4,001, 32,749 and 100,003. WORST covers every input.
COMPACT_ORDINARY ?= 200,200,200,290
COMPACT_WORST ?= 265,265,325,480
PAPER_WORST ?= 330,330,315,305,275
FULL_WORST ?= 390,355,330,200,195
# The baseline's flash is held too, because the manual quotes it.
BASELINE_FLASH := 1280
BUDGETS := $(foreach name,COMPACT_ORDINARY COMPACT_WORST PAPER_WORST FULL_WORST,-D$(name)=$($(name))) \
	-DHAS_CEILING=$(if $(filter m4 m4f m33,$(BOARD)),1,0)

OUT := $(BUILD)/$(TRIPLE)
SOURCES := main.c baseline.c board.c ceiling.c hard.c inputs.c measure.c vectors.c
CFLAGS := $(CPU) -std=c99 -Os -Wall -Wextra -Werror -ffreestanding -I$(ROOT)/include
LDFLAGS := -nostdlib -Wl,--gc-sections,--fatal-warnings $(MEMORY:%=-Wl,--defsym=%) -T link.ld

# $(call alone,ENTRY,INPUTS) links one function, and measures it.
alone = $(TOOLS)gcc $(CFLAGS) $(LDFLAGS) -Wl,-e,$(1) $(2) -o $(OUT)/egz-work/alone.elf && \
	sh footprint $(TOOLS) $(OUT)/egz-work/alone.elf $(1)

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
	@$(call alone,baseline_solve,baseline.c -lgcc) $(BASELINE_FLASH)
	@timeout 300 $(QEMU) -display none -monitor none -serial none -nic none \
		-semihosting-config enable=on,target=native -kernel $(OUT)/egz-work/firmware.elf </dev/null
