/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The planner for every graphic family. A chip's RAM is written in units: a byte for a column
 * of eight dots, or a word for a row of sixteen. A row of units is a band.
 */
#ifndef LCD_DOTS_H
#define LCD_DOTS_H

#include "controller.h"
#include "script.h"

/* The settings that a screen decides; -1 where one is unknown */
struct lcd_dots_registers {
	short start_line, contrast, inverse, display;
};

/**
 * struct lcd_dots - what a graphic chip holds, and how far its update has got
 * @ram: what its RAM holds once the update is over, from the glass's left edge
 * @changes: for each column of units, the lines in which @ram is new
 * @registers: the state of the chip's registers
 * @wanted: what @registers are to be after the update
 * @scroll: the line of @ram that shows at the top, in steps of eight
 * @band: the band that the chip's address points to, or -1 if unknown
 * @unit: the unit within that band, or -1 if unknown
 * @stage: what is to be done once @script is over
 * @next_band: the band that @stage is working on
 * @next_unit: how far @stage has got in that band, from the glass's left edge
 * @script: what is being sent
 */
struct lcd_dots {
	struct lcd_frame ram, changes;
	struct lcd_dots_registers registers, wanted;
	int scroll;
	int band, unit;
	int stage, next_band, next_unit;
	struct lcd_script script;
};

/**
 * struct lcd_dots_family - what the planner needs of a family
 * @common: the hooks of any family; plan and step are lcd_dots_plan() and lcd_dots_step()
 * @unit_width: the width of a unit, in dots
 * @unit_height: the height of a unit, in dots
 * @ram_height: lines of RAM. Those past a frame's 64 are kept blank.
 * @seek_cost: how many bytes an address within a band takes
 * @scrolls: the chip has a start line, so a picture can move without being sent again
 * @inverts: the chip can show the negative; otherwise the planner inverts the frame
 * @recover: bring the chip out of any state that a stray bit can cause, without a reset; NULL if
 *	@set_up already does so
 * @set_up: send every setting that no screen changes. A healthy panel must not flicker.
 * @seek: move the chip's address to the given band and unit
 * @send_registers: send the registers that differ from the wanted ones
 * @holds: read a band from the present address, and compare; only with read-back
 * @answers: whether the chip's status reflects what it has been sent; only with read-back
 *
 * @holds and @answers use the bus at once. The other hooks add to the script.
 */
struct lcd_dots_family {
	struct lcd_family common;
	int unit_width, unit_height, ram_height, seek_cost;
	bool scrolls, inverts;
	void (*recover)(struct lcd_controller *controller);
	void (*set_up)(struct lcd_controller *controller);
	void (*seek)(struct lcd_controller *controller, int band, int unit);
	void (*send_registers)(struct lcd_controller *controller);
	bool (*holds)(struct lcd_controller *controller, int band, const u8 *bytes);
	bool (*answers)(struct lcd_controller *controller);
};

static inline struct lcd_dots *to_dots(const struct lcd_controller *controller)
{
	return controller->state;
}

static inline const struct lcd_dots_family *dots_family(const struct lcd_controller *controller)
{
	return container_of(controller->panel->chip->family, const struct lcd_dots_family, common);
}

static inline void lcd_dots_send(struct lcd_controller *controller, struct lcd_commands commands)
{
	lcd_script_commands(&to_dots(controller)->script, commands);
}

static inline void lcd_dots_pause(struct lcd_controller *controller, u32 ns)
{
	lcd_script_pause(&to_dots(controller)->script, ns);
}

#define LCD_SEND(controller, ...) \
	lcd_dots_send(controller, (struct lcd_commands)LCD_COMMANDS(__VA_ARGS__))

/* dots-plan.c */
void lcd_dots_plan(struct lcd_controller *controller, const struct lcd_screen *screen);

/* dots-send.c */
void lcd_dots_start(struct lcd_controller *controller);
long lcd_dots_step(struct lcd_controller *controller);

#endif
