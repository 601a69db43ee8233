/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TARGET_H
#define TARGET_H

#include "core/text/writer.h"
#include "port-sim.h"
#include "setting/settings.h"

#define CLASS_PATH	"/sys/class/gpiolcd"

struct target;

/**
 * struct target_ops - what a command can do, modelled on the driver's device
 * @begin: start writing text, as open() would with O_APPEND or O_TRUNC
 * @write: write some of the text
 * @end: finish the text, and wait until the glass shows it
 * @get: the value of contrast, max_contrast, backlight or color; NULL if it is not wired
 * @set: change contrast, backlight or color, which must be wired; returns false for a bad value
 * @draw: show a raster of the panel's size
 * @get_dots: fill a raster of the panel's size with what shows, text included
 * @set_font: draw the text in this font, which fits the panel; and set the target's font and size
 * @look: make a simulator show what the panel shows
 * @tick: run the timers that are due; returns when the next is due, as a g_get_monotonic_time().
 *	May be NULL.
 * @raw: send one byte, or read one if @byte is negative. May be NULL.
 * @close: let go of the panel. May be NULL.
 *
 * Each operation ends the program if it fails.
 */
struct target_ops {
	void (*begin)(struct target *target, bool append);
	void (*write)(struct target *target, const void *bytes, size_t count);
	void (*end)(struct target *target);
	char *(*get)(struct target *target, const char *knob);
	bool (*set)(struct target *target, const char *knob, const char *value);
	void (*draw)(struct target *target, const u8 *raster);
	void (*get_dots)(struct target *target, u8 *raster);
	void (*set_font)(struct target *target, const struct font *font);
	void (*look)(struct target *target, struct sim *sim);
	s64 (*tick)(struct target *target);
	u8 (*raw)(struct target *target, int chip, bool is_data, int byte);
	void (*close)(struct target *target);
};

/**
 * struct target - a panel, however it is reached
 * @ops: the operations that reach the panel
 * @name: for messages
 * @panel: the panel's description; through the driver, only its kind and size are known
 * @font: the font in use; a character panel has the default
 * @columns: characters in a row
 * @rows: rows of characters
 * @dialect: how it reads bytes
 * @overflow: what it does with a line that is too long
 * @simulated: the panel is simulated, so nobody sees it unless it is drawn
 * @live: it is simulated, and is redrawn in place on a terminal whenever lcdctl waits
 * @png: draw into this file rather than the terminal; or NULL
 * @drawn: it has been drawn since it last changed
 */
struct target {
	const struct target_ops *ops;
	const char *name;
	struct lcd_panel panel;
	struct font font;
	int columns, rows;
	enum lcd_dialect dialect;
	enum lcd_overflow overflow;
	bool simulated, live;
	const char *png;
	bool drawn;
};

/* driver.c */
char *driver_find_device(void);
struct target *driver_open(const char *device);

/* direct.c */
struct target *direct_open(const struct settings *settings, bool simulated);

/* preview.c */
void sim_start(struct sim_port *port, struct lcd_panel *panel, const char *name);
void sim_preview(struct sim *sim, const struct lcd_panel *real, const struct lcd_screen *screen,
		 const char *name);

/* png.c */
void png_prepare(const char *path);
void png_save(const struct sim *sim, const char *path);

/* target.c */
void target_print(struct target *target, bool append, const char *text);
void target_go_live(struct target *target);
int target_show(struct target *target);
bool target_idle(struct target *target, int fd, int ms);

#endif
