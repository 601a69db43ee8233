// SPDX-License-Identifier: GPL-2.0-only
/* A chip with I2C built in: its bytes come behind control bytes. */
#include "chip.h"

#define CONTROL_MORE	0x80	/* one byte, and then another control byte */
#define CONTROL_DATA	0x40

/* Nine clocks at 400 kHz */
#define T_GRAPHIC_BYTE	22500

/* Whether the chip acknowledges its address */
bool sim_i2c_answers(const struct sim *sim)
{
	return !sim->hd44780[0].hung && (!sim_is_graphic(sim) || sim_high(sim, SIM_RES));
}

static bool is_ready(struct sim *sim, __s64 now)
{
	if (!sim_is_graphic(sim))
		return sim_hd44780_i2c_is_ready(sim, now);
	sim_require(sim, SIM_CYCLE, now - sim->bus.strobe_began >= T_GRAPHIC_BYTE);
	sim->bus.strobe_began = now;
	return sim_paged_is_awake(sim, now);
}

static void take_byte(struct sim *sim, __s64 now, __u8 byte)
{
	__u32 levels;

	sim_count_strobe(sim, now);
	if (!is_ready(sim, now))
		return;
	/* Put the byte on the pins, so that injected faults hit it as on a parallel bus. */
	sim->levels &= ~(SIM_DATA_PINS | SIM_PIN(SIM_RS));
	sim->levels |= byte | (sim->bus.control & CONTROL_DATA ? SIM_PIN(SIM_RS) : 0);
	for (int times = sim_latch(sim, &levels); times; times--) {
		if (sim_is_graphic(sim))
			sim_paged_write(sim, now, levels & SIM_PIN(SIM_RS), levels);
		else
			sim_hd44780_write(sim, &sim->hd44780[0], now, levels & SIM_PIN(SIM_RS),
					  levels);
	}
}

/* A byte has been acknowledged. @first is true for the first byte after the address. */
void sim_i2c_write(struct sim *sim, __s64 now, __u8 byte, bool first)
{
	struct sim_strobes *bus = &sim->bus;

	sim->counts.i2c_bytes += 1 + first;
	if (first || !bus->has_control) {
		sim_require(sim, SIM_BAD_COMMAND, !(byte & ~(CONTROL_MORE | CONTROL_DATA)));
		bus->control = byte;
		bus->has_control = true;
		return;
	}
	bus->has_control = !(bus->control & CONTROL_MORE);
	take_byte(sim, now, byte);
}

/*
 * Returns a byte, or -1 from a chip that cannot be read. An AiP31068 that is read may hang until
 * its power is cut. Of the OLED chips, only the SH1106 gives more than its status.
 */
int sim_i2c_read(struct sim *sim)
{
	if (sim_is_oled(sim))
		return sim_oled_read(sim, sim->model.chip == SIM_SH1106 &&
					  sim->bus.control & CONTROL_DATA);
	sim->counts.reads++;
	sim_require(sim, SIM_BUS_CONFLICT, false);
	sim->hd44780[0].hung = sim->model.chip == SIM_AIP31068;
	return -1;
}
