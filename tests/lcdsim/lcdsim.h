/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDSIM_H
#define LCDSIM_H

#include "../../tools/sim/sim.h"

/* The last channel, like many real ones, has only the normal polarity. */
#define LCDSIM_PWMS	6
/* The kernel promises nothing about the pin of a disabled PWM. */
#define LCDSIM_PWM_UNDEFINED	(-1)

/**
 * struct lcdsim_snapshot - the panel and what feeds it
 * @sim: the panel; its clock is CLOCK_MONOTONIC
 * @pwm_high: for each PWM, the share of the time that its pin is high, of 255
 */
struct lcdsim_snapshot {
	struct sim sim;
	int pwm_high[LCDSIM_PWMS];
};

/**
 * struct lcdsim_lines - how the GPIO controller behaves
 * @posted_pace_ns: if not 0, writes are posted, and queued ones land this far apart
 * @stall_every: on posted lines, one access in this many is delayed, as if its caller had been
 *	preempted just before; 0 for none
 * @cheap: a call takes about a fifth less time; only for one CPU, and with record_only
 */
struct lcdsim_lines {
	int posted_pace_ns;
	int stall_every;
	bool cheap;
};

#define LCDSIM_UNWIRED	0xff
#define LCDSIM_KEY	0xfe

enum lcdsim_chip { LCDSIM_PCF8574, LCDSIM_MCP23008, LCDSIM_MCP23017 };

/**
 * struct lcdsim_backpack - the expander on a simulator's I2C adapters
 * @address: the expander's I2C address
 * @chip: an enum lcdsim_chip
 * @wires: the panel's pin for each of the expander's pins, or LCDSIM_UNWIRED or LCDSIM_KEY
 * @registers: each port's registers, in an MCP23008's order; a PCF8574 has only the last, its latch
 * @pointer: the register that comes next
 * @held_keys: the keys that are held, as a mask of their port's pins
 * @bouncing_keys: the held keys that change each time they are read
 */
struct lcdsim_backpack {
	__u8 address, chip;
	__u8 wires[16];
	__u8 registers[2][11], pointer;
	__u8 held_keys, bouncing_keys;
};

#define LCDSIM_USUAL_BACKPACK	{ 0x27, .wires = { SIM_RS, SIM_RW, SIM_E, SIM_RED, 4, 5, 6, 7 } }

enum lcdsim_light_chip { LCDSIM_PCA9633, LCDSIM_SGM31323, LCDSIM_SN3193, LCDSIM_DFR0464 };

/**
 * struct lcdsim_light - an LED chip on a simulator's I2C adapters
 * @address: the chip's I2C address; 0 if there is no chip
 * @chip: an enum lcdsim_light_chip
 * @registers: as written
 * @latched: an SN3193's level
 * @levels: how brightly red, green and blue shine, of 255
 * @most_ma: the highest current that an SN3193 has been lit with
 */
struct lcdsim_light {
	__u8 address, chip;
	__u8 registers[48], latched;
	__u8 levels[3], most_ma;
};

#define LCDSIM_LONG_MESSAGE	8

/* On the I2C and SPI buses */
struct lcdsim_traffic {
	__s64 transfers, total_ns, longest_ns;
};

/**
 * struct lcdsim_state - the file /sys/kernel/debug/lcdsim/<node>
 * @now: the present state
 * @suspended: the state while the system last slept
 * @lines: how the GPIO controller behaves
 * @backpack: the I2C expander; for a panel with I2C built in, only its address counts
 * @light: the LED chip on the same I2C bus
 * @traffic: the transfers on the I2C and SPI buses since this was last zeroed
 * @passing_error: an errno with which the next long I2C message fails, halfway; or 0
 * @loses_power: the panel loses power while the system sleeps
 * @backpack_dead: the I2C expander does not answer
 * @bus_held_low: each I2C or SPI transfer times out, after a second
 * @record_only: the lines only log their edges, and the panel catches up when
 *	somebody looks, so that a benchmark does not measure the simulator
 *
 * A read gives a snapshot. A write at any offset changes those bytes at once.
 */
struct lcdsim_state {
	struct lcdsim_snapshot now, suspended;
	struct lcdsim_lines lines;
	struct lcdsim_backpack backpack;
	struct lcdsim_light light;
	struct lcdsim_traffic traffic;
	int passing_error;
	bool loses_power;
	bool backpack_dead, bus_held_low;
	bool record_only;
};

#endif
