// SPDX-License-Identifier: GPL-2.0-only
/*
 * replay PANEL GPIO:PIN... < TRACE
 *
 * Play the writes to an emulated Pi's GPIO registers, from QEMU's trace, into
 * the simulator, and print what its glass reads as. The times are the host's,
 * to the microsecond: enough for execution times, not for a strobe's phases.
 */
#include <stdlib.h>

#include "../selftests/rig.h"

#define GPIO_BASE	0x3f200000
#define GPFSEL0		0x00
#define GPFSEL2		0x08
#define GPSET0		0x1c
#define GPCLR0		0x28
#define FSEL_OUTPUT	1
#define GPIOS		30

static __u32 pin_of[GPIOS];

static __u32 pins(__u32 gpios)
{
	__u32 result = 0;

	for (int gpio = 0; gpio < GPIOS; gpio++)
		if (gpios & 1u << gpio)
			result |= pin_of[gpio];
	return result;
}

static __u32 select_functions(__u32 outputs, int first_gpio, __u32 value)
{
	for (int i = 0; i < 10; i++) {
		outputs &= ~(1u << (first_gpio + i));
		outputs |= ((value >> 3 * i & 7) == FSEL_OUTPUT) << (first_gpio + i);
	}
	return outputs;
}

int main(int argc, char **argv)
{
	unsigned long long seconds, micros, address, value;
	__u32 outputs = 0, levels = 0;
	struct sim_model model;
	static struct sim sim;
	char line[256];
	__s64 now = 0;

	if (argc < 2)
		fail("usage: replay PANEL GPIO:PIN... < TRACE");
	model = model_of(argv[1]);
	model.patient = true;
	for (int i = 2; i < argc; i++)
		pin_of[atoi(argv[i]) % GPIOS] = SIM_PIN(atoi(strchr(argv[i], ':') + 1));
	sim_init(&sim, &model, 0);

	while (fgets(line, sizeof(line), stdin)) {
		__s64 time;

		if (sscanf(line, "%*d@%llu.%llu:%*s cpu %*d mr %*s addr %llx value %llx",
			   &seconds, &micros, &address, &value) != 4)
			continue;
		address -= GPIO_BASE;
		if (address <= GPFSEL2)
			outputs = select_functions(outputs, (address - GPFSEL0) / 4 * 10, value);
		else if (address == GPSET0)
			levels |= value;
		else if (address == GPCLR0)
			levels &= ~value;
		else
			continue;

		time = (seconds * 1000000 + micros) * 1000;
		now = time > now + 1000 ? time : now + 1000;
		sim_drive(&sim, now, pins(outputs), pins(levels));
	}
	puts(glass_text(&sim));
	return !limits_kept(&sim);
}
