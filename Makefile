# SPDX-License-Identifier: GPL-2.0-only

MAKEFLAGS += --no-builtin-rules --no-print-directory
.DELETE_ON_ERROR:
.SECONDARY:

VERSION	:= 1.3.0

KDIR	?= /lib/modules/$(shell uname -r)/build
CFLAGS	?= -O2 -g
PKG_CONFIG ?= pkg-config
LIBRARIES := libgpiod glib-2.0 zlib
PIXBUF	:= gdk-pixbuf-2.0
HELPER	:= $(shell $(PKG_CONFIG) --exists $(PIXBUF) 2>/dev/null && echo build/lcd-picture)
INCLUDES := -iquote kernel -iquote tools -iquote tools/lcdctl -Ibuild/include
# Like the kernel, allow a callback to ignore an argument.
LCDCTL_FLAGS := -std=gnu11 -Wall -Wextra -Wno-unused-parameter -D_GNU_SOURCE \
	-DVERSION='"$(VERSION)"' $(INCLUDES)

Q	:= $(if $(V),,@)
say	= @printf '  %-7s %s\n' $(1) $(2); mkdir -p $(@D)

CORE	:= $(filter-out %.mod.c,$(wildcard kernel/core/*/*.c))
SIM	:= $(wildcard tools/sim/*.c)
LCDCTL	:= $(wildcard tools/lcdctl/*.c tools/lcdctl/*/*.c) $(CORE) $(SIM)
PICTURE	:= $(wildcard tools/lcd-picture/*.c) kernel/core/text/utf8.c \
	   $(addprefix tools/lcdctl/base/,encoding.c file.c signals.c)
OVERLAYS := $(foreach name,$(basename $(notdir $(wildcard dts/*.dtso))), \
		build/overlays/$(name).dtbo build/overlays/$(name)-rp1.dtbo) \
	    build/overlays/gpiolcd-spi0-mainline.dtbo
GENERATED := $(addprefix build/include/,lcd-chars.h lcd-font.h sim-rom.h)

.PHONY: all modules overlays libraries clean help

all: build/lcdctl $(HELPER) overlays ## build lcdctl and the overlays

modules: ## build the driver for the running kernel, or the one in KDIR
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

overlays: $(OVERLAYS)

clean: ## remove what was built; the download cache stays
	rm -rf build Module.symvers modules.order lcd-*.h
	find . \( -name '*.ko' -o -name '*.o' -o -name '*.mod' -o -name '*.mod.c' \
		-o -name '.*.cmd' \) -delete

help: ## list these targets
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' $(filter Makefile %.mk,$(MAKEFILE_LIST)) | expand -t 12

build/include/lcd-%.h: kernel/core/text/%.awk kernel/core/text/%.txt
	$(call say,GEN,$@)
	$(Q)awk -f $^ >$@

build/include/sim-rom.h: tools/sim/rom.awk $(wildcard tools/sim/rom-*.txt)
	$(call say,GEN,$@)
	$(Q)awk -f $^ >$@

preprocess_dts = $(CC) -E -P -nostdinc -undef -x assembler-with-cpp $(1) $< -o $@

build/overlays/%.dts: dts/%.dtso $(wildcard dts/*.dtsi)
	$(Q)mkdir -p $(@D) && $(call preprocess_dts)

# Mainline's tree for the Pi 5 has other labels than Raspberry Pi's, and no PWM for the header.
build/overlays/%-rp1.dts: dts/%.dtso $(wildcard dts/*.dtsi)
	$(Q)mkdir -p $(@D) && $(call preprocess_dts,-DMAINLINE_RP1)
	$(Q)sed -i -E 's/&(gpio|i2c1)\b/\&rp1_\1/g' $@

# Its trees for the other models call the first SPI controller spi.
build/overlays/%-mainline.dts: dts/%.dtso $(wildcard dts/*.dtsi)
	$(Q)mkdir -p $(@D) && $(call preprocess_dts,-DMAINLINE -Dspi0=spi)

build/overlays/%.dtbo: build/overlays/%.dts
	$(call say,DTC,$@)
	$(Q)dtc -@ -Wno-unit_address_vs_reg -Wno-gpios_property -Wno-reg_format \
		-Wno-avoid_default_addr_size -o $@ $<

# link LIBRARIES
link = $(Q)$(CC) $(CFLAGS) $(LDFLAGS) $^ $$($(PKG_CONFIG) --libs $(1)) -o $@

build/lcdctl: $(patsubst %.c,build/obj/%.o,$(LCDCTL)) | $(HELPER)
	$(call say,LD,$@)
	$(call link,$(LIBRARIES))
	$(if $(HELPER),,@echo "Pictures are left out; they need libgdk-pixbuf-2.0-dev.")

build/lcd-picture: $(patsubst %.c,build/obj/%.o,$(PICTURE))
	$(call say,LD,$@)
	$(call link,$(PIXBUF))

build/obj/tools/lcd-picture/%.o: LIBRARIES += $(PIXBUF)

build/obj/%.o: %.c Makefile | $(GENERATED) libraries
	$(call say,CC,$@)
	$(Q)$(CC) $(LCDCTL_FLAGS) $(CPPFLAGS) $(CFLAGS) $$($(PKG_CONFIG) --cflags $(LIBRARIES)) \
		-MMD -MP -c $< -o $@

libraries:
	@$(PKG_CONFIG) --exists $(LIBRARIES) || { \
		echo 'lcdctl needs: sudo apt install pkgconf libgpiod-dev libglib2.0-dev'; \
		exit 1; } >&2

-include $(wildcard $(patsubst %.c,build/obj/%.d,$(LCDCTL) $(PICTURE)))

-include tools/packaging/packaging.mk
-include tests/tests.mk
