// SPDX-License-Identifier: GPL-2.0-only
/* The ST7565R's reset pin and its three buses, with their limits at 2.7 V. */
#include "chip.h"

#define T_CYCLE			400
#define T_STROBE_LOW		220
#define T_STROBE_HIGH		180
#define T_DATA_HOLD		20
#define T_ACCESS		140

#define T_RESET_AT_POWER_UP	(1 * MS)

/* Where the chips differ. The ST7567A's limits at 2.8 V are the ST7565R's. */
static const struct limits {
	int data_setup;
	int serial_cycle, serial_phase, serial_setup, serial_hold, select_setup, select_hold;
	int reset_pulse, reset_recovery;
} st7565r = { 40, 100, 50, 30, 20, 30, 60, 1 * US, 5 * US },
	uc1701x = { 60, 30, 15, 12, 0, 5, 5, 3 * US, 6 * MS };

static const struct limits *limits(const struct sim *sim)
{
	return sim_is_uc1701(sim) ? &uc1701x : &st7565r;
}

static void reset_edge(struct sim *sim, __s64 now)
{
	struct sim_st7565r *chip = &sim->st7565r;
	__s64 since = chip->reset_began > sim->powered ? chip->reset_began : sim->powered;

	sim_st7565r_reset(sim);
	if (!sim_high(sim, SIM_RES)) {
		chip->reset_began = now;
		sim->counts.clears++;
		sim->counts.changes++;
		return;
	}
	sim_require(sim, SIM_RESET,
		    chip->needs_reset ? now - since > T_RESET_AT_POWER_UP :
					now - since >= limits(sim)->reset_pulse);
	chip->needs_reset = false;
	chip->in_set_up = true;
	chip->reset_ended = now;
}

static void begin_strobe(struct sim *sim, __s64 now, int cycle, enum sim_limit rest_limit, int rest)
{
	struct sim_st7565r *chip = &sim->st7565r;

	sim_require(sim, SIM_CYCLE, now - chip->strobe_began >= cycle);
	sim_require(sim, rest_limit, now - chip->strobe_ended >= rest);
	sim_require(sim, SIM_RESET, !chip->needs_reset);
	sim_require(sim, SIM_RESET, now - chip->reset_ended >= limits(sim)->reset_recovery);
	sim_count_strobe(sim, now);
	chip->strobe_began = now;
	chip->strobing = true;
}

/* The 6800 bus strobes E high; the 8080 bus strobes /WR or /RD low. */
static void parallel_edges(struct sim *sim, __s64 now, __u32 edges, bool selected)
{
	struct sim_st7565r *chip = &sim->st7565r;
	bool is_6800 = sim->model.bus == SIM_6800, a0 = sim_high(sim, SIM_A0);
	bool reading = is_6800 ? sim_high(sim, SIM_RW) : !sim_high(sim, SIM_RD);
	bool strobe = is_6800 ? sim_high(sim, SIM_E) : reading || !sim_high(sim, SIM_WR);
	__u32 address = SIM_PIN(SIM_A0) | (is_6800 ? SIM_PIN(SIM_RW) : 0), levels;

	if (edges & address)
		sim_require(sim, SIM_ADDRESS_HOLD, !chip->strobing);
	if (edges & SIM_DATA_PINS)
		sim_require(sim, SIM_DATA_HOLD, now - chip->strobe_ended >= T_DATA_HOLD);

	if (selected && strobe && !chip->strobing) {
		begin_strobe(sim, now, T_CYCLE, is_6800 ? SIM_STROBE_LOW : SIM_STROBE_HIGH,
			     is_6800 ? T_STROBE_LOW : T_STROBE_HIGH);
		chip->driving = reading;
		if (reading)
			chip->output = sim_st7565r_read(sim, a0);
	} else if (!(selected && strobe) && chip->strobing) {
		sim_require(sim, is_6800 ? SIM_STROBE_HIGH : SIM_STROBE_LOW,
			    now - chip->strobe_began >= (is_6800 ? T_STROBE_HIGH : T_STROBE_LOW));
		if (!chip->driving) {
			__s64 setup = now - sim_last_change(sim, SIM_DATA_PINS);

			sim_require(sim, SIM_DATA_SETUP, setup >= limits(sim)->data_setup);
			for (int times = sim_latch(sim, &levels); times; times--)
				sim_st7565r_write(sim, now, levels & SIM_PIN(SIM_A0), levels);
		}
		sim_count_strobe(sim, now);
		chip->strobe_ended = now;
		chip->strobing = false;
		chip->driving = false;
	}
	if (chip->driving)
		sim_require(sim, SIM_BUS_CONFLICT, !(sim->driven & SIM_DATA_PINS));
}

static void clock_in_bit(struct sim *sim, __s64 now)
{
	struct sim_st7565r *chip = &sim->st7565r;
	__u32 levels;

	for (int times = sim_latch(sim, &levels); times; times--) {
		chip->shifted = chip->shifted << 1 | !!(levels & SIM_PIN(SIM_SI));
		chip->bits = (chip->bits + 1) % 8;
		if (!chip->bits)
			sim_st7565r_write(sim, now, levels & SIM_PIN(SIM_A0), chip->shifted);
	}
}

static void serial_edges(struct sim *sim, __s64 now, __u32 edges, bool selected)
{
	struct sim_st7565r *chip = &sim->st7565r;
	const struct limits *least = limits(sim);
	__s64 since_rise = now - chip->strobe_began;

	if (edges & SIM_PIN(SIM_SI))
		sim_require(sim, SIM_DATA_HOLD, since_rise >= least->serial_hold);
	if (edges & SIM_PIN(SIM_A0))
		sim_require(sim, SIM_ADDRESS_HOLD, since_rise >= least->serial_hold);
	if (edges & SIM_PIN(SIM_CS))
		sim_require(sim, SIM_SELECT_HOLD, since_rise >= least->select_hold);
	if (!selected)
		chip->bits = 0;
	if (!selected || !(edges & SIM_PIN(SIM_SCL)))
		return;

	if (!sim_high(sim, SIM_SCL)) {
		sim_require(sim, SIM_STROBE_HIGH, since_rise >= least->serial_phase);
		chip->strobe_ended = now;
		return;
	}
	begin_strobe(sim, now, least->serial_cycle, SIM_STROBE_LOW, least->serial_phase);
	sim_require(sim, SIM_DATA_SETUP, now - sim->changed[SIM_SI] >= least->serial_setup);
	sim_require(sim, SIM_ADDRESS_SETUP, now - sim->changed[SIM_A0] >= least->serial_setup);
	sim_require(sim, SIM_SELECT_SETUP, now - sim->changed[SIM_CS] >= least->select_setup);
	clock_in_bit(sim, now);
}

void sim_st7565r_edges(struct sim *sim, __s64 now, __u32 edges)
{
	bool selected = !sim_high(sim, SIM_CS) && sim_high(sim, SIM_RES);

	if (edges & SIM_PIN(SIM_RES))
		reset_edge(sim, now);
	if (sim->model.bus == SIM_SPI)
		serial_edges(sim, now, edges, selected);
	else
		parallel_edges(sim, now, edges, selected);
}

bool sim_st7565r_output(struct sim *sim, __s64 now, __u8 *data)
{
	const struct sim_st7565r *chip = &sim->st7565r;

	if (!chip->driving)
		return false;
	sim_require(sim, SIM_READ_DELAY, now - chip->strobe_began >= T_ACCESS);
	*data = chip->output;
	return true;
}
