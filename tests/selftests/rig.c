// SPDX-License-Identifier: GPL-2.0-only
/* What the host's rig and the VM's have in common. */
#include <stdlib.h>

#include "rig.h"

/* The debug kernel takes some twenty times as many instructions for everything. */
bool on_slow_kernel(void)
{
	return getenv("SLOW_KERNEL");
}

bool has_option(const char *name, const char *option)
{
	size_t length = strlen(option);

	while ((name = strchr(name, '-')))
		if (!strncmp(++name, option, length) && (name[length] == '-' || !name[length]))
			return true;
	return false;
}

static void choose_glass(struct sim_model *model, const char *name)
{
	model->bus = has_option(name, "spi") || has_option(name, "spi0") ? SIM_SPI :
		     has_option(name, "i2c") ? SIM_I2C :
		     has_option(name, "8080") ? SIM_8080 : SIM_6800;
	model->patient = on_slow_kernel();
	if (has_option(name, "turned")) {
		model->left_seg = 0;
		model->seg_step = 1;
		model->top_com = 0;
		model->com_step = 1;
	}
	if (has_option(name, "mirrorx") || has_option(name, "offset4")) {
		model->left_seg = has_option(name, "offset4") ? 127 : 131;
		model->seg_step = -1;
	}
	if (has_option(name, "mirrory") || has_option(name, "offset4")) {
		model->top_com = 0;
		model->com_step = 1;
	}
	if (has_option(name, "offset3"))
		model->left_seg = 3;
	if (has_option(name, "line32"))
		model->top_com = 31;
	if (has_option(name, "132x32")) {
		model->width = 132;
		model->height = 32;
		model->top_com = model->com_step < 0 ? 31 : 0;
	}
	if (has_option(name, "6x64"))
		model->width = 6;
	if (has_option(name, "102x64"))
		model->width = 102;
	if (has_option(name, "101x52")) {
		model->width = 101;
		model->height = 52;
		model->top_com = 51;
	}
}

/* The model for a panel's @name. By default its controller is the slowest that the sheet allows. */
struct sim_model model_of(const char *name)
{
	struct sim_model model;
	char base[32];

	snprintf(base, sizeof(base), "%.*s", (int)strcspn(name, "-"), name);
	if (!sim_model_find(&model, base))
		fail("no model for %s", name);
	if (has_option(name, "tworows"))
		model.rows = 2;
	if (has_option(name, "linear") || has_option(name, "tworows") || has_option(name, "tall"))
		model.split_row = false;
	model.rom = has_option(name, "a02") ? SIM_ROM_A02 : has_option(name, "0b") ? SIM_ROM_0B :
		    has_option(name, "cyrillic") ? SIM_ROM_CYRILLIC : model.rom;
	if (has_option(name, "a00"))
		model.rom = SIM_ROM_A00;
	if (has_option(name, "slow"))
		model.oscillator_khz = 47;
	model.supply_mv = has_option(name, "5v") ? 5000 : 0;
	if (has_option(name, "narrow"))
		model.columns = 8;
	model.resets_itself = has_option(name, "typical");
	if (has_option(name, "typical"))
		model.oscillator_khz = 270;
	if (model.width)
		choose_glass(&model, name);
	return model;
}

/* Start on a panel that gets its power at this moment. */
void rig_start(struct rig *rig, const char *name)
{
	struct sim_model model = model_of(name);
	struct sim sim;

	sim_init(&sim, &model, rig_now());
	rig_start_with(rig, name, &sim);
}

void rig_write(struct rig *rig, int writer, const char *text)
{
	rig_write_bytes(rig, writer, text, strlen(text));
}

static void write_and_close(struct rig *rig, int flags, const char *text)
{
	int writer = rig_open(rig, flags);

	rig_write(rig, writer, text);
	rig_close(rig, writer);
}

/* printf TEXT > /dev/lcdN */
void rig_replace(struct rig *rig, const char *text)
{
	write_and_close(rig, O_TRUNC, text);
}

/* printf TEXT >> /dev/lcdN */
void rig_append(struct rig *rig, const char *text)
{
	write_and_close(rig, O_APPEND, text);
}

/* Count from here. Limits broken so far stay on the record. */
void rig_zero_counts(struct rig *rig)
{
	struct sim_counts counts = {};

	memcpy(counts.broken, rig_look(rig)->counts.broken, sizeof(counts.broken));
	RIG_POKE(rig, counts, counts);
}

const char *rig_glass(struct rig *rig)
{
	return glass_text(rig_look(rig));
}

/* Stop; return whether every limit was kept, to the very end. */
bool rig_finish(struct rig *rig)
{
	rig_stop(rig);
	return limits_kept(&rig->sim);
}
