/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_ST7565R_H
#define LCD_ST7565R_H

#include "controller.h"

/* The commands in force, or to be; -1 where that is unknown. */
struct st7565r_registers {
	short start_line, volume, inverse, display;
};

/**
 * struct st7565r - what the chip holds, and what it should
 * @ram: its eight pages, from the glass's left edge
 * @registers: its other state
 * @wanted_ram: the plan for @ram
 * @wanted: the plan for @registers
 * @scroll: the page of RAM that shows at the top, once the plan is sent
 * @page: its page address, or -1
 * @column: its column address, or -1
 * @stage: the next step to take
 * @next_page: the page that it deals with
 */
struct st7565r {
	struct lcd_frame ram;
	struct st7565r_registers registers;
	struct lcd_frame wanted_ram;
	struct st7565r_registers wanted;
	int scroll;
	int page, column;
	int stage, next_page;
};

/* st7565r-family.c */
extern const struct lcd_family lcd_st7565r_family;
extern const struct lcd_link lcd_st7565r_links[], lcd_uc1701_links[];

/* st7565r.c */
void lcd_st7565r_plan(struct lcd_controller *controller, const struct lcd_screen *screen);
long lcd_st7565r_step(struct lcd_controller *controller);

#endif
