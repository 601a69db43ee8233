/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A panel as seen from its pins.
 *
 * The simulator judges the driver, so it shares no code or constant with it.
 * It gets pin levels and times in nanoseconds, runs the controller's
 * instruction set, and counts every datasheet limit that is broken. struct sim
 * holds no pointers: the VM's test module hands it to user space whole.
 */
#ifndef SIM_H
#define SIM_H

#ifdef __KERNEL__
#include <linux/string.h>
#include <linux/types.h>
#else
#include <linux/types.h>
#include <stdbool.h>
#include <stddef.h>
#include <string.h>
#endif

enum sim_pin {
	SIM_DB0,
	SIM_SCL = 6,	/* DB6 and DB7, on the serial bus */
	SIM_SI,
	SIM_RS,
	SIM_A0 = SIM_RS,
	SIM_RW,
	SIM_WR = SIM_RW,
	SIM_E,
	SIM_RD = SIM_E,
	SIM_E2,
	SIM_CS,
	SIM_RES,
	SIM_VDD,
	SIM_RED,	/* the backlight; a one-colour light uses only this */
	SIM_GREEN,
	SIM_BLUE,
	SIM_PINS
};

#define SIM_PIN(pin)	(1u << (pin))
#define SIM_DATA_PINS	0xffu

enum sim_limit {
	SIM_CYCLE,
	SIM_STROBE_HIGH,
	SIM_STROBE_LOW,
	SIM_ADDRESS_SETUP,
	SIM_ADDRESS_HOLD,
	SIM_DATA_SETUP,
	SIM_DATA_HOLD,
	SIM_SELECT_SETUP,
	SIM_SELECT_HOLD,
	SIM_READ_DELAY,
	SIM_BUS_CONFLICT,
	SIM_POWER_UP,
	SIM_BUSY,
	SIM_EARLY_POLL,
	SIM_BAD_ADDRESS,
	SIM_BAD_COMMAND,
	SIM_RESET,
	SIM_SET_UP,
	SIM_DIRTY_RAM,
	SIM_OVERVOLTAGE,
	SIM_POWER_DOWN,
	SIM_LIMITS
};

enum sim_chip {
	SIM_HD44780U,
	SIM_ST7066U,
	SIM_SPLC780D,
	SIM_WS0010,
	SIM_KS0073,
	SIM_ST7032,
	SIM_AIP31068,
	/* The graphic chips come last. */
	SIM_ST7565R,
	SIM_ST7567,
	SIM_ST7567A,
	SIM_UC1701,	/* sold under this name; it may be an ST7565R inside */
	SIM_UC1701X,
	SIM_SSD1306,
	SIM_SSD1309,
	SIM_SSD1315,
	SIM_SH1106,
	SIM_ST7920,
};

enum sim_rom {
	SIM_ROM_A00,
	SIM_ROM_A02,
	SIM_ROM_CYRILLIC,
	SIM_ROM_0B,
	SIM_ROM_KS0073,
	SIM_ROM_0D,
};

enum sim_bus {
	SIM_6800,
	SIM_8080,
	SIM_SPI,
	SIM_I2C,
};

enum sim_tint {
	SIM_YELLOW_GREEN,
	SIM_WHITE_ON_BLUE,
	SIM_LIGHT_ON_BLACK,
	SIM_BLACK_ON_WHITE,
};

/* How a module is built. */
struct sim_model {
	enum sim_chip chip;
	enum sim_tint tint;
	bool rgb;		/* its backlight has three colours */

	/* Character modules */
	int columns, rows;
	bool split_row;		/* one row, wired as two half lines */
	enum sim_rom rom;	/* a WS0010 ignores this, and chooses by instruction */
	int oscillator_khz;	/* 0 gives the slowest part that the chip's sheet allows */
	int supply_mv;		/* an ST7032's; 0 for 3.3 V */
	bool resets_itself;	/* its supply rises fast enough for its own reset circuit */

	/* Graphic modules */
	enum sim_bus bus;
	int width, height;
	int left_seg, seg_step;	/* the SEG output of the left column, and +1 or -1 */
	int top_com, com_step;	/* the COM output of the top row, and +1 or -1 */
	bool sequential_rows;	/* an OLED's rows take its COM pads in order */
	bool patient;		/* allow a slow host any time for the set-up after a reset */
};

struct sim_st7032 {
	__u8 bias_and_rate, contrast, ratio;
	bool booster, follower, icons, at_icons;
};

struct sim_hd44780 {
	__u8 ddram[80];
	__u8 cgram[64];
	__u8 address, read_latch;
	int shift;
	bool in_cgram, increment, shift_on_write;
	bool display, underline, blink;
	bool eight_bit, two_lines, tall_font;
	bool graphic_mode, unpowered;	/* a WS0010's */
	int font_table, zero_nibbles;	/* a WS0010's */
	bool after_zeros, synchronised, needs_function_set;	/* a WS0010's start-up */
	bool extended;			/* a KS0073's or an ST7032's second set is chosen */
	bool four_lines;		/* a KS0073's */
	struct sim_st7032 st7032;
	__s64 steady;			/* when an ST7032's V0 will be steady */
	bool hung;

	bool second_nibble, first_rs;
	__u8 first_nibble;
	int wake_ups;		/* how much of the start by instruction is done */
	bool driving, ignoring;
	__u8 output;
	__s64 rose, fell, written, flag_falls, ready, went_dark;
};

#define SIM_RAM_PAGES	9
#define SIM_RAM_COLUMNS	132

struct sim_st7565r {
	__u8 ram[SIM_RAM_PAGES][SIM_RAM_COLUMNS];
	bool unwritten[SIM_RAM_PAGES][SIM_RAM_COLUMNS];
	__u8 page, column, modify_column, read_latch;
	__u8 start_line, power, ratio, volume, booster;
	bool display, inverse, all_points, adc_reversed, com_reversed, bias_7, sleep, modifying;
	bool second_table, n_line;	/* an ST7567A's */
	__u8 program_control;		/* a UC1701X's */
	__u8 awaited;		/* the command whose second byte comes next */
	bool in_set_up;
	int set_up;
};

#define SIM_OLED_PAGES	8

struct sim_oled {
	__u8 ram[SIM_OLED_PAGES][SIM_RAM_COLUMNS];	/* by SEG output, on an SSD chip */
	bool unwritten[SIM_OLED_PAGES][SIM_RAM_COLUMNS];
	__u8 page, column, start_column, modify_column, read_latch;
	__u8 mode, first_column, last_column, first_page, last_page;
	__u8 start_line, contrast, last_row, row_offset, com_pins;
	__u8 oscillator, precharge, vcomh, pump_voltage, reference, fade, zoom;
	bool display, inverse, all_lit, columns_mirrored, rows_mirrored;
	bool pump, scrolling, locked, modifying;
	__u8 command[8], received;	/* an instruction whose arguments are still coming */
	__s64 went_dark;
};

#define SIM_ST7920_ROWS		64
#define SIM_ST7920_ROW_BYTES	32

struct sim_st7920 {
	__u8 dots[SIM_ST7920_ROWS][SIM_ST7920_ROW_BYTES];
	__u32 unwritten[SIM_ST7920_ROWS];	/* a bit for each byte */
	__u8 text[64];
	__u8 function, row, byte, text_address, scroll, reversed_rows;
	bool display, cursor, graphics, standby, takes_scroll, awaits_x;
	enum { SIM_TO_TEXT, SIM_TO_GLYPHS, SIM_TO_DOTS } target;

	bool second_nibble, synchronised, in_head, serial_rs;
	__u8 first_nibble, ones;
	__u16 shifted;
	__s64 ready;
};

/* The state of a bus, other than an HD44780's parallel one */
struct sim_strobes {
	bool needs_reset;
	__u8 shifted, bits, output;
	bool strobing, driving;
	__s64 strobe_began, strobe_ended, reset_began, reset_ended;
	__u8 control;		/* the last control byte from I2C */
	bool has_control;
};

struct sim_counts {
	__u32 broken[SIM_LIMITS];
	__u32 bytes;		/* instructions and data written */
	__u32 data_bytes;
	__u32 i2c_bytes;	/* on the bus: with addresses and control bytes */
	__u32 reads;
	__u32 clears;		/* Clear instructions and reset pulses */
	__u32 changes;		/* writes that altered RAM or how it is shown */
	__u32 redefined_on_show;	/* changes to a glyph that DDRAM was showing */
	__s64 first_strobe, last_strobe;
	__s64 longest_dark;	/* a character panel's, from display off to on again */
};

enum sim_glitch {
	SIM_LOST_STROBE,
	SIM_EXTRA_STROBE,
	SIM_FLIPPED_BIT,
};

enum sim_flag {
	SIM_FLAG_WORKS,
	SIM_FLAG_STUCK_HIGH,
	SIM_FLAG_STUCK_LOW,
};

/* What goes wrong, on purpose */
struct sim_faults {
	int countdown;		/* the glitch hits this many strobes from now; 0 for never */
	enum sim_glitch glitch;
	int pin;		/* the pin that flips: DB0 to DB7, or RS */
	enum sim_flag busy_flag;
	bool unplugged;
};

struct sim {
	struct sim_model model;
	struct sim_counts counts;
	struct sim_faults faults;
	__u32 levels, driven;
	__s64 changed[SIM_PINS];
	__s64 powered;
	struct sim_hd44780 hd44780[2];
	struct sim_st7565r st7565r;
	struct sim_oled oled;
	struct sim_st7920 st7920;
	struct sim_strobes bus;
};

static inline bool sim_is_graphic(const struct sim *sim)
{
	return sim->model.chip >= SIM_ST7565R;
}

static inline bool sim_is_oled(const struct sim *sim)
{
	return sim->model.chip >= SIM_SSD1306 && sim->model.chip <= SIM_SH1106;
}

static inline bool sim_selects_high(const struct sim *sim)
{
	return sim->model.chip == SIM_ST7920;
}

static inline bool sim_has_i2c(const struct sim *sim)
{
	return sim->model.chip == SIM_ST7032 || sim->model.chip == SIM_AIP31068 ||
	       sim->model.bus == SIM_I2C;
}

/* i2c.c */
bool sim_i2c_answers(const struct sim *sim);
void sim_i2c_write(struct sim *sim, __s64 now, __u8 byte, bool first);
int sim_i2c_read(struct sim *sim);

/* hd44780-i2c.c */
int sim_st7032_v0_millivolts(const struct sim *sim);
bool sim_st7032_has_v0(const struct sim *sim);

/* pins.c */
void sim_init(struct sim *sim, const struct sim_model *model, __s64 now);
void sim_power_cycle(struct sim *sim, __s64 now);
void sim_drive(struct sim *sim, __s64 now, __u32 pins, __u32 levels);
void sim_release(struct sim *sim, __s64 now, __u32 pins);
__u32 sim_sense(struct sim *sim, __s64 now);
unsigned int sim_broken(const struct sim *sim);
bool sim_asleep(const struct sim *sim);
const char *sim_limit_name(enum sim_limit limit);

/* st7565r.c */
int sim_v0_millivolts(const struct sim *sim);

/* models.c */
bool sim_model_find(struct sim_model *model, const char *name);
void sim_model_resize(struct sim_model *model, int width, int height);

#endif
