// SPDX-License-Identifier: GPL-2.0-only
/* A simulated panel made to measure, for --sim and for show. */
#include "target.h"

/* A glass that is driven without a booster needs this supply. */
#define UNBOOSTED_MV	5000

/* The simulated glass is wired the usual way, so @panel loses its quirks. @name picks colours. */
void sim_start(struct sim_port *port, struct lcd_panel *panel, const char *name)
{
	static const enum sim_rom roms[LCD_ROMS] = {
		[LCD_ROM_A00] = SIM_ROM_A00,
		[LCD_ROM_A02] = SIM_ROM_A02,
		[LCD_ROM_CYRILLIC] = SIM_ROM_CYRILLIC,
		[LCD_ROM_0B] = SIM_ROM_0B,
		[LCD_ROM_KS0073] = SIM_ROM_KS0073,
		[LCD_ROM_0D] = SIM_ROM_0D,
	};
	struct sim_model model = {}, module;

	panel->drive.mirror_x = false;
	panel->drive.mirror_y = false;
	panel->drive.column_offset = 0;
	panel->drive.start_line = 0;
	panel->glass.buffer_width = 0;

	sim_model_find(&model, panel->chip->name);
	if (sim_model_find(&module, name) && module.chip == model.chip)
		model = module;
	model.columns = panel->glass.columns;
	model.rows = panel->glass.rows;
	model.split_row = lcd_glass_has_split_row(&panel->glass);
	model.rom = roms[panel->glass.rom];
	if (panel->light.chip && panel->light.chip->lights & BIT(LCD_RED)) {
		model.rgb = true;
		model.tint = SIM_BLACK_ON_WHITE;
	}
	model.supply_mv = panel->drive.booster == 1 ? UNBOOSTED_MV : 0;
	sim_model_resize(&model, panel->glass.width, panel->glass.height);

	describe_ideal_port(panel, &port->port);
	model.bus = lcd_port_has(&port->port, LCD_WR) ? SIM_8080 : SIM_6800;
	sim_init(port->sim, &model, port->now);
	sim_port_connect(port);
}

void sim_preview(struct sim *sim, const struct lcd_panel *real, const struct lcd_screen *screen,
		 const char *name)
{
	struct lcd_panel panel = *real;
	union lcd_chip_state state;
	struct sim_port port = { .sim = sim };
	struct lcd_controller controller;

	panel.read_back = false;
	sim_start(&port, &panel, name);
	memset(&state, 0, sizeof(state));
	lcd_controller_init(&controller, &panel, &port.port, &state);
	lcd_controller_plan(&controller, screen, LCD_UPDATE_POWER_ON);
	sim_port_run(&port, &controller);
}
