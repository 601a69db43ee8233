// SPDX-License-Identifier: GPL-2.0-only
/* The simulated module's connector: levels, who drives them, and since when. */
#include "chip.h"

static const char *const limit_names[SIM_LIMITS] = {
	[SIM_CYCLE]		= "cycle time",
	[SIM_STROBE_HIGH]	= "strobe high time",
	[SIM_STROBE_LOW]	= "strobe low time",
	[SIM_ADDRESS_SETUP]	= "address setup",
	[SIM_ADDRESS_HOLD]	= "address hold",
	[SIM_DATA_SETUP]	= "data setup",
	[SIM_DATA_HOLD]		= "data hold",
	[SIM_SELECT_SETUP]	= "chip select setup",
	[SIM_SELECT_HOLD]	= "chip select hold",
	[SIM_READ_DELAY]	= "read delay",
	[SIM_BUS_CONFLICT]	= "bus conflict",
	[SIM_POWER_UP]		= "power-up wait",
	[SIM_BUSY]		= "execution time",
	[SIM_EARLY_POLL]	= "wait before the busy flag",
	[SIM_BAD_ADDRESS]	= "address outside the RAM",
	[SIM_BAD_COMMAND]	= "test or undefined command",
	[SIM_RESET]		= "hardware reset",
	[SIM_SET_UP]		= "set-up after the reset",
	[SIM_DIRTY_RAM]		= "display on before the RAM is cleared",
	[SIM_OVERVOLTAGE]	= "V0 above its maximum",
	[SIM_POWER_DOWN]	= "wait before the power goes",
};

const char *sim_limit_name(enum sim_limit limit)
{
	return limit_names[limit];
}

unsigned int sim_broken(const struct sim *sim)
{
	unsigned int total = 0;

	for (int limit = 0; limit < SIM_LIMITS; limit++)
		total += sim->counts.broken[limit];
	return total;
}

/* Whether a graphic panel has stopped driving its glass */
bool sim_asleep(const struct sim *sim)
{
	const struct sim_st7565r *chip = &sim->st7565r;

	if (sim_is_oled(sim))
		return !sim->oled.display;
	if (sim->model.chip == SIM_ST7920)
		return !sim->st7920.display;
	return chip->sleep || (!chip->display && chip->all_points);
}

__s64 sim_last_change(const struct sim *sim, __u32 pins)
{
	__s64 last = SIM_NEVER;

	for (int pin = 0; pin < SIM_PINS; pin++)
		if (pins & SIM_PIN(pin) && sim->changed[pin] > last)
			last = sim->changed[pin];
	return last;
}

void sim_count_strobe(struct sim *sim, __s64 now)
{
	if (!sim->counts.first_strobe)
		sim->counts.first_strobe = now;
	sim->counts.last_strobe = now;
}

/*
 * Fill in the @levels that the chip sees at a strobe. Returns how many strobes it sees: 1, or 0 or
 * 2 for an injected fault.
 */
int sim_latch(struct sim *sim, __u32 *levels)
{
	struct sim_faults *faults = &sim->faults;

	*levels = sim->levels;
	if (!faults->countdown || --faults->countdown)
		return 1;
	if (faults->glitch != SIM_FLIPPED_BIT)
		return faults->glitch == SIM_LOST_STROBE ? 0 : 2;
	*levels ^= SIM_PIN(faults->pin);
	return 1;
}

void sim_power_cycle(struct sim *sim, __s64 now)
{
	sim->powered = now;
	sim_hd44780_power_on(sim);
	sim_st7565r_power_on(sim);
	sim_oled_power_on(sim);
	sim_st7920_power_on(sim);
	sim->bus = (struct sim_strobes) {
		.needs_reset = true,
		.strobe_began = SIM_NEVER,
		.strobe_ended = SIM_NEVER,
		.reset_ended = SIM_NEVER,
	};
}

/* Pins that nobody drives rest as a careful builder would strap them. */
void sim_init(struct sim *sim, const struct sim_model *model, __s64 now)
{
	memset(sim, 0, sizeof(*sim));
	sim->model = *model;
	sim->levels = SIM_DATA_PINS | SIM_PIN(SIM_RES) | SIM_PIN(SIM_VDD);
	if (model->bus == SIM_8080)
		sim->levels |= SIM_PIN(SIM_WR) | SIM_PIN(SIM_RD);
	for (int pin = 0; pin < SIM_PINS; pin++)
		sim->changed[pin] = SIM_NEVER;
	sim_power_cycle(sim, now);
}

static void set_levels(struct sim *sim, __s64 now, __u32 pins, __u32 levels)
{
	__u32 edges = (sim->levels ^ levels) & pins;

	sim->levels ^= edges;
	for (int pin = 0; pin < SIM_PINS; pin++)
		if (edges & SIM_PIN(pin))
			sim->changed[pin] = now;

	if (edges & ~levels & SIM_PIN(SIM_VDD) && sim_is_oled(sim))
		sim_oled_power_off(sim, now);
	if (edges & SIM_PIN(SIM_VDD))
		sim_power_cycle(sim, now);
	if (!sim_high(sim, SIM_VDD) || sim->faults.unplugged)
		return;
	if (sim->model.chip == SIM_ST7920)
		sim_st7920_edges(sim, now, edges);
	else if (sim_is_graphic(sim))
		sim_paged_edges(sim, now, edges);
	else
		sim_hd44780_edges(sim, now, edges);
}

void sim_drive(struct sim *sim, __s64 now, __u32 pins, __u32 levels)
{
	sim->driven |= pins;
	set_levels(sim, now, pins, levels);
}

/* The data pins have pull-ups; the others keep their level. */
void sim_release(struct sim *sim, __s64 now, __u32 pins)
{
	sim->driven &= ~pins;
	set_levels(sim, now, pins & SIM_DATA_PINS, SIM_DATA_PINS);
}

__u32 sim_sense(struct sim *sim, __s64 now)
{
	__u32 inputs = SIM_DATA_PINS & ~sim->driven;
	__u8 data;

	if (!(sim_is_graphic(sim) ? sim_paged_output : sim_hd44780_output)(sim, now, &data))
		return sim->levels;
	return (sim->levels & ~inputs) | (data & inputs);
}
