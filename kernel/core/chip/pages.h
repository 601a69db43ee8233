/* SPDX-License-Identifier: GPL-2.0-only */
/* What the families whose RAM is in pages have in common. A page is a band of eight lines. */
#ifndef LCD_PAGES_H
#define LCD_PAGES_H

#include "dots.h"

#define PAGES_COLUMN_LOW	0x00
#define PAGES_COLUMN_HIGH	0x10
#define PAGES_START_LINE	0x40
#define PAGES_CONTRAST		0x81	/* followed by the value */
#define PAGES_COLUMNS_NORMAL	0xa0
#define PAGES_COLUMNS_REVERSED	0xa1
#define PAGES_SHOW_RAM		0xa4
#define PAGES_ALL_LIT		0xa5
#define PAGES_NORMAL		0xa6
#define PAGES_INVERSE		0xa7
#define PAGES_DISPLAY_OFF	0xae
#define PAGES_DISPLAY_ON	0xaf
#define PAGES_PAGE		0xb0
#define PAGES_ROWS_NORMAL	0xc0
#define PAGES_ROWS_REVERSED	0xc8
#define PAGES_NOP		0xe3
#define PAGES_END_MODIFY	0xee

/* For a struct lcd_dots_family */
#define LCD_PAGED_FAMILY							\
	.common.plan = lcd_dots_plan, .common.step = lcd_dots_step,		\
	.unit_width = 1, .unit_height = 8, .seek_cost = 2, .seek = lcd_pages_seek,	\
	.scrolls = true, .inverts = true

/* For a list of struct lcd_property */
#define LCD_PAGED_PROPERTIES							\
	LCD_PROPERTY("sitronix,width", NUMBER, glass.width),			\
	LCD_PROPERTY("sitronix,height", NUMBER, glass.height),			\
	LCD_PROPERTY("sitronix,column-offset", NUMBER, drive.column_offset),	\
	LCD_PROPERTY("sitronix,start-line", NUMBER, drive.start_line),		\
	LCD_PROPERTY("sitronix,mirror-x", FLAG, drive.mirror_x),		\
	LCD_PROPERTY("sitronix,mirror-y", FLAG, drive.mirror_y),		\
	LCD_PROPERTY("sitronix,contrast", NUMBER, contrast),			\
	LCD_PROPERTY("linux,font", FONT, font),					\
	LCD_PROPERTY("rotation", NUMBER, rotation)

struct lcd_mistake lcd_pages_check(const struct lcd_panel *panel);
void lcd_pages_seek(struct lcd_controller *controller, int page, int column);
void lcd_pages_send_contrast(struct lcd_controller *controller);
void lcd_pages_send_picture_registers(struct lcd_controller *controller);

#endif
