// SPDX-License-Identifier: GPL-2.0-only
/* A module's LED chip, at an address of its own. Each kind powers up with its LEDs off. */
#include "module.h"

/*
 * Outputs 0 to 2 are blue, green and red. They must be open drain: as totem poles they would fight
 * the LEDs.
 */
static u8 pca9633_level(const u8 *registers, int color)
{
	int output = 2 - color, source = registers[0x08] >> 2 * output & 3;
	bool asleep = registers[0x00] & 0x10, odd_outputs = registers[0x01] & 0x14;

	if (odd_outputs || !source)
		return 0;
	return source == 1 ? 255 : asleep ? 0 : registers[0x02 + output];
}

/* The SGM31323 has 192 steps of current, and the lowest is still lit. */
static u8 sgm31323_level(const u8 *registers, int color)
{
	if ((registers[0x04] >> 2 * color & 3) != 1)
		return 0;
	return (min_t(int, registers[0x06 + color], 191) + 1) * 255 / 192;
}

/* A level counts only once register 07 has been written. */
static u8 sn3193_level(struct lcdsim_light *light, int written)
{
	static const u8 milliamps[8] = { 42, 10, 5, 30, 17, 17, 17, 17 };
	const u8 *registers = light->registers;

	if (written == 0x07)
		light->latched = registers[0x1d] & 1 ? registers[0x04] : 0;
	if (registers[0x00] != 0x20 || registers[0x02] || !light->latched)
		return 0;
	light->most_ma = max(light->most_ma, milliamps[registers[0x03] >> 2 & 7]);
	return light->latched;
}

/* None of these chips moves on to the next register unless it is asked to. */
void light_write(struct lcdsim_light *light, const u8 *bytes, int count)
{
	if (count < 2 || bytes[0] >= sizeof(light->registers))
		return;
	light->registers[bytes[0]] = bytes[count - 1];
	for (int color = 0; color < 3; color++)
		light->levels[color] =
			light->chip == LCDSIM_PCA9633 ? pca9633_level(light->registers, color) :
			light->chip == LCDSIM_DFR0464 ? light->registers[0x01 + color] :
			light->chip == LCDSIM_SGM31323 ? sgm31323_level(light->registers, color) :
							 sn3193_level(light, bytes[0]);
}
