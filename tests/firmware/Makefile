# Builds the firmware for each board and runs it under QEMU. `make BOARD=m0 run` takes one.

ROOT := ../..
BUILD ?= $(ROOT)/build
BOARDS := m0 m4 m4f m33 rv32

ARM := arm-none-eabi-
ifeq ($(BOARD),m0)
TRIPLE := thumbv6m-none-eabi
TOOLS := $(ARM)
CPU := -mcpu=cortex-m0 -mthumb -DTICKS_PER_1000_INSTRUCTIONS=128
MEMORY := FLASH=0 RAM=0x20000000 RAM_SIZE=8M
COMPACT_FLASH := 2816
PAPER_FLASH := 8192
FULL_FLASH := 14848
PARTITION_FLASH := 17920
COMPACT_ORDINARY := 320,320
COMPACT_16 := 490,475
PAPER_32 := 550,530,520,505
PAPER_64 := 720,705,690,670
FULL_32 := 650,595,555,710
FULL_64 := 860,795,745,970
PARTITION_32 := 825,750,695
PARTITION_64 := 905,835,780
SIZES := -DCAPACITY=32767 -DCOMPACT_CAPACITY=1000
# No real Cortex-M0 has so much RAM, but the larger sizes show how the cost grows.
QEMU := qemu-system-arm -M microbit -global nrf51-soc.sram-size=8388608 -icount shift=3
else ifneq ($(filter m4 m4f,$(BOARD)),)
HARD := $(filter m4f,$(BOARD))
TRIPLE := thumbv7em-none-eabi$(if $(HARD),hf)
TOOLS := $(ARM)
CPU := -mcpu=cortex-m4 -mthumb -mfloat-abi=$(if $(HARD),hard,soft) -DTICKS_PER_1000_INSTRUCTIONS=100
MEMORY := FLASH=0 RAM=0x21000000 RAM_SIZE=8M
QEMU := qemu-system-arm -M mps2-an386 -icount shift=2
else ifeq ($(BOARD),m33)
TRIPLE := thumbv8m.main-none-eabi
TOOLS := $(ARM)
CPU := -mcpu=cortex-m33 -mthumb -mfloat-abi=softfp -DTICKS_PER_1000_INSTRUCTIONS=80
# The core starts in its secure state, which sees the flash at this address.
MEMORY := FLASH=0x10000000 RAM=0x80000000 RAM_SIZE=8M
QEMU := qemu-system-arm -M mps2-an505 -icount shift=2
else ifeq ($(BOARD),rv32)
TRIPLE := riscv32imac-unknown-none-elf
TOOLS := riscv64-unknown-elf-
CPU := -march=rv32imac -mabi=ilp32
MEMORY := FLASH=0x80000000 RAM=0x80100000 RAM_SIZE=8M
COMPACT_FLASH := 2816
PAPER_FLASH := 7936
FULL_FLASH := 15104
PARTITION_FLASH := 18432
COMPACT_16 := 275,275,340,510
PAPER_32 := 310,300,290,285,285
PAPER_64 := 370,365,355,350,355
FULL_32 := 365,335,310,395,380
FULL_64 := 435,405,380,495,485
PARTITION_32 := 485,455,415
PARTITION_64 := 515,485,445
QEMU := qemu-system-riscv32 -M virt -bios none -icount shift=0
endif

# The budgets of a Cortex-M4 or M33. The other cores set their own above.
# Bytes of flash, for one function linked alone:
COMPACT_FLASH ?= 2560
PAPER_FLASH ?= 6912
FULL_FLASH ?= 13056
PARTITION_FLASH ?= 15872
# Those are for u32, which the algorithm reads anyway. Any other type brings a reader of its own.
TYPE_FLASH := 384
# Instructions per n, near n = 401, 997, 4,001, 32,749 and 100,003. The number is the values' width in
# bits. Those budgets hold for each input that main.c tries, signed or not. Only a ceiling holds for all.
COMPACT_ORDINARY ?= 200,200,200,290
COMPACT_16 ?= 265,265,325,480
PAPER_32 ?= 325,285,280,270,270
PAPER_64 ?= 355,335,330,325,330
FULL_32 ?= 375,330,300,375,355
FULL_64 ?= 420,375,355,460,450
PARTITION_32 ?= 495,450,410
PARTITION_64 ?= 525,480,440
# The baseline's flash is held too, because the manual quotes it.
BASELINE_FLASH := 1280
BUDGETS := $(foreach name,COMPACT_ORDINARY COMPACT_16 PAPER_32 PAPER_64 FULL_32 FULL_64 \
	PARTITION_32 PARTITION_64,-D$(name)=$($(name))) \
	-DHAS_CEILING=$(if $(filter m4 m4f m33,$(BOARD)),1,0)

OUT := $(BUILD)/$(TRIPLE)
SOURCES := main.c adversary.c baseline.c board.c ceiling.c compact_ceiling.c forms.c hard.c inputs.c \
	measure.c paper_ceiling.c steps.c vectors.c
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
	@for type in i32 u64 i64; do \
		$(call alone,egz_paper_solve_$$type,$(OUT)/libegz.a) $$(($(PAPER_FLASH) + $(TYPE_FLASH))) && \
		$(call alone,egz_solve_$$type,$(OUT)/libegz.a) $$(($(FULL_FLASH) + $(TYPE_FLASH))) || exit; \
	done
	@$(call alone,egz_partition_u32,$(OUT)/libegz.a) $(PARTITION_FLASH)
	@$(call alone,baseline_solve,baseline.c -lgcc) $(BASELINE_FLASH)
	@timeout 300 $(QEMU) -display none -monitor none -serial none -nic none \
		-semihosting-config enable=on,target=native -kernel $(OUT)/egz-work/firmware.elf </dev/null
