/* The Makefile defines FLASH, RAM and RAM_SIZE for each board. */
SECTIONS {
    .text FLASH : { KEEP(*(.start)) *(.text*) *(.rodata* .srodata*) }
    . = RAM;
    .data : { *(.data* .sdata*) }
    .bss (NOLOAD) : ALIGN(8) {
        bss_start = .;
        *(.sbss* .bss*)
        bss_end = .;
    }
    stack_top = RAM + RAM_SIZE;
    /DISCARD/ : { *libgcc.a:*(.ARM.exidx* .ARM.extab* .eh_frame*) }
}
ASSERT(SIZEOF(.data) == 0, "the start-up code copies no initialised data")
ASSERT(bss_end + 2K <= stack_top, "no room for the stack")
