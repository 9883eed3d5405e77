/* As much memory as a small part has. */
MEMORY {
    FLASH (rx) : ORIGIN = 0, LENGTH = 16K
    RAM (rw) : ORIGIN = 0x20000000, LENGTH = 16K
}
ENTRY(reset)

/* docs/firmware.md gives the stack that each solver takes. The rest is for your code and its interrupts. */
STACK_SIZE = 1K;

SECTIONS {
    .text : { KEEP(*(.vectors)) *(.text* .rodata*) . = ALIGN(4); } > FLASH
    .ARM.exidx : { *(.ARM.exidx*) } > FLASH
    /* The constructors of C++'s global objects. */
    .init_array : { constructors_start = .; KEEP(*(SORT(.init_array.*) .init_array)) constructors_end = .; } > FLASH

    /* The stack comes first. If it overflows it runs off the start of RAM, and not into the buffers. */
    .stack (NOLOAD) : { . += STACK_SIZE; stack_top = .; } > RAM
    .data : { data_start = .; *(.data*) . = ALIGN(4); data_end = .; } > RAM AT > FLASH
    .bss (NOLOAD) : { bss_start = .; *(.bss* COMMON) . = ALIGN(4); bss_end = .; } > RAM
}
data_in_flash = LOADADDR(.data);
ASSERT(bss_end <= ORIGIN(RAM) + LENGTH(RAM), "the buffers leave no room for the stack: lower N, or give RAM its true length")
