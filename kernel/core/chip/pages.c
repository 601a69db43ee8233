// SPDX-License-Identifier: GPL-2.0-only
/* The instructions and the rules that the families with RAM in pages share. */
#include "pages.h"

/* Whether the glass fits the chip's RAM */
struct lcd_mistake lcd_pages_check(const struct lcd_panel *panel)
{
	const struct lcd_glass *glass = &panel->glass;
	const struct lcd_drive *drive = &panel->drive;
	u32 columns = panel->chip->ram_width;
	bool wide = columns == LCD_MAX_WIDTH;

	if (glass->width < LCD_MIN_WIDTH || glass->width > columns)
		return LCD_MISTAKE(&glass->width,
				   wide ? "must be from 6 to 132" : "must be from 6 to 128");
	if (glass->height < LCD_MIN_HEIGHT || glass->height > LCD_MAX_HEIGHT)
		return LCD_MISTAKE(&glass->height, "must be from 8 to 64");
	if (drive->column_offset > columns - glass->width)
		return LCD_MISTAKE(&drive->column_offset,
				   wide ? "must be at most 132 less the width" :
					  "must be at most 128 less the width");
	if (drive->start_line >= LCD_MAX_HEIGHT)
		return LCD_MISTAKE(&drive->start_line, "must be from 0 to 63");
	return LCD_NO_MISTAKE;
}

void lcd_pages_seek(struct lcd_controller *controller, int page, int column)
{
	const struct lcd_dots *dots = to_dots(controller);

	if (dots->band != page)
		LCD_SEND(controller, PAGES_PAGE | page);
	if (dots->unit != column)
		LCD_SEND(controller, PAGES_COLUMN_HIGH | column >> 4,
			 PAGES_COLUMN_LOW | (column & 0xf));
}

void lcd_pages_send_contrast(struct lcd_controller *controller)
{
	struct lcd_dots *dots = to_dots(controller);

	if (dots->registers.contrast != dots->wanted.contrast)
		LCD_SEND(controller, PAGES_CONTRAST, dots->wanted.contrast);
	dots->registers.contrast = dots->wanted.contrast;
}

/* Send every changed register except display on/off. */
void lcd_pages_send_picture_registers(struct lcd_controller *controller)
{
	const struct lcd_dots *dots = to_dots(controller);

	if (dots->registers.start_line != dots->wanted.start_line)
		LCD_SEND(controller, PAGES_START_LINE | dots->wanted.start_line);
	lcd_pages_send_contrast(controller);
	if (dots->registers.inverse != dots->wanted.inverse)
		LCD_SEND(controller, dots->wanted.inverse ? PAGES_INVERSE : PAGES_NORMAL);
}
