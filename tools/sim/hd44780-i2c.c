// SPDX-License-Identifier: GPL-2.0-only
/* The ST7032 and the AiP31068: HD44780s that take their bytes from I2C, behind a control byte. */
#include "chip.h"

#define T_AIP31068_POWER_UP	(15 * MS)
#define T_ST7032_POWER_UP	(40 * MS)
#define T_ST7032_FOLLOWER	(200 * MS)

#define V0_MAX_MV	7000
#define BOOSTER_MAX_MV	3500

static int supply_millivolts(const struct sim *sim)
{
	return sim->model.supply_mv ?: 3300;
}

/* The V0 that the regulator is set to. The real V0 cannot exceed what the booster gives. */
int sim_st7032_v0_millivolts(const struct sim *sim)
{
	static const int hundredths[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	const struct sim_st7032 *chip = &sim->hd44780[0].st7032;

	return hundredths[chip->ratio] * (chip->contrast + 36) * supply_millivolts(sim) / 10000;
}

/* At 3.3 V, only the booster gives enough for the glass. */
bool sim_st7032_has_v0(const struct sim *sim)
{
	const struct sim_st7032 *chip = &sim->hd44780[0].st7032;

	return chip->follower && (chip->booster || supply_millivolts(sim) > BOOSTER_MAX_MV);
}

static void second_table(struct sim *sim, struct sim_hd44780 *chip, __s64 now, __u8 byte)
{
	struct sim_st7032 *own = &chip->st7032, before = *own;

	switch (byte >> 4) {
	case 1:
		own->bias_and_rate = byte & 0x0f;
		break;
	case 4:
		/* The icons' RAM is not modelled. */
		own->at_icons = true;
		break;
	case 5:
		own->icons = byte & 0x08;
		own->booster = byte & 0x04;
		own->contrast = (own->contrast & 0x0f) | (byte & 0x03) << 4;
		break;
	case 6:
		if (byte & 0x08 && !own->follower)
			chip->steady = now + T_ST7032_FOLLOWER;
		own->follower = byte & 0x08;
		own->ratio = byte & 0x07;
		break;
	default:
		own->contrast = (own->contrast & 0x30) | (byte & 0x0f);
	}
	sim->counts.changes += !!memcmp(own, &before, sizeof(before));
	sim_require(sim, SIM_OVERVOLTAGE,
		    !own->booster || supply_millivolts(sim) <= BOOSTER_MAX_MV);
	sim_require(sim, SIM_OVERVOLTAGE,
		    !own->follower || sim_st7032_v0_millivolts(sim) <= V0_MAX_MV);
}

bool sim_st7032_instruction(struct sim *sim, struct sim_hd44780 *chip, __s64 now, __u8 byte)
{
	if ((byte & 0xe0) == 0x20) {
		/* Bit 4 must be 1, bit 1 must be 0, and two lines cannot be twice as high. */
		sim_require(sim, SIM_BAD_COMMAND, (byte & 0x12) == 0x10 && (byte & 0x0c) != 0x0c);
		chip->extended = byte & 0x01;
		return false;
	}
	if (chip->extended && byte >= 0x10 && byte < 0x80) {
		second_table(sim, chip, now, byte);
		return true;
	}
	if (byte >= 0x40)
		chip->st7032.at_icons = false;
	return false;
}

/* Whether the chip can take a byte that has just arrived; counts a broken limit if not. */
bool sim_hd44780_i2c_is_ready(struct sim *sim, __s64 now)
{
	const struct sim_hd44780 *chip = &sim->hd44780[0];
	bool awake = now - sim->powered >=
		     (sim->model.chip == SIM_ST7032 ? T_ST7032_POWER_UP : T_AIP31068_POWER_UP);

	sim_require(sim, SIM_POWER_UP, awake && now >= chip->steady);
	sim_require(sim, SIM_BUSY, now >= chip->ready);
	return awake && now >= chip->ready;
}
