# SPDX-License-Identifier: GPL-2.0-only

# Outside a kernel's tree there is no Kconfig, so build all that the kernel allows.
ifdef KBUILD_EXTMOD
CONFIG_GPIOLCD := m
# The same test is in tools/packaging/dkms.conf.
CONFIG_GPIOLCD_DRM := $(and $(CONFIG_DRM_GEM_SHMEM_HELPER),$(CONFIG_DRM_KMS_HELPER),m)
ifeq ($(CONFIG_GPIOLCD_DRM)$(need-modorder),1)
$(info gpiolcd: leaving out gpiolcd-drm, as this kernel lacks DRM's shmem and KMS helpers)
endif
endif

obj-$(CONFIG_GPIOLCD) += gpiolcd.o
obj-$(CONFIG_GPIOLCD_DRM) += gpiolcd-drm.o

gpiolcd-y := $(addprefix kernel/, backlight.o chardev.o class.o debugfs.o dimmer.o module.o \
	motion.o pacer.o power.o probe.o properties.o queue.o sysfs.o sysfs-font.o sysfs-graphic.o \
	update.o)
gpiolcd-y += $(addprefix kernel/transport/, gpio.o lines.o)
gpiolcd-$(CONFIG_I2C:m=y) += $(addprefix kernel/transport/, backpack.o built-in.o i2c.o \
	$(if $(CONFIG_INPUT),keys.o))
gpiolcd-$(CONFIG_SPI_MASTER) += kernel/transport/spi.o
gpiolcd-y += $(addprefix kernel/core/text/, charlcd.o chars.o color.o curses.o cursor.o \
	dialect.o escape.o flow.o font.o frame.o glyph.o grid.o idle.o light.o marquee.o psf.o \
	put.o refont.o render.o replace.o screen.o sequences.o stretch.o utf8.o view.o writer.o)
gpiolcd-y += $(addprefix kernel/core/chip/, cgram.o chips.o controller.o dots-plan.o \
	dots-send.o hd44780.o hd44780-family.o hd44780-send.o light-chip.o pages.o panel.o \
	script.o ssd1306.o st7565r.o st7920.o wiring.o)
gpiolcd-y += $(addprefix kernel/core/bus/, backpack.o bus.o control-byte.o edges.o \
	expander.o runs.o smbus.o sync-byte.o)

# tools/packaging/dkms-helper.sh names another if this one fails.
GPIOLCD_DRM_SOURCE := drm
gpiolcd-drm-y := kernel/$(GPIOLCD_DRM_SOURCE).o

# For compat.h. Vendors backport DRM, so ask its headers rather than the version.
drm_has = $(shell grep -qsw $(1) $(srctree)/include/drm/drm_atomic_state_helper.h && echo -D$(2))
CFLAGS_kernel/drm.o := $(call drm_has,drm_atomic_helper_crtc_create_state,HAVE_CRTC_CREATE_STATE) \
	$(call drm_has,drm_atomic_helper_connector_create_state,HAVE_CONNECTOR_CREATE_STATE)

# The font and the character tables are kept as text.
quiet_cmd_table = GEN     $@
      cmd_table = $(AWK) -f $(real-prereqs) >$@

$(obj)/lcd-%.h: $(src)/kernel/core/text/%.awk $(src)/kernel/core/text/%.txt FORCE
	$(call if_changed,table)

$(obj)/kernel/core/text/chars.o: $(obj)/lcd-chars.h
$(obj)/kernel/core/text/glyph.o: $(obj)/lcd-font.h

targets += lcd-chars.h lcd-font.h
# For those tables, and for define_trace.h to find trace.h. Before 6.10, src is relative in a tree.
ccflags-y += -I$(obj) $(addprefix -I,$(wildcard $(src)/kernel $(srctree)/$(src)/kernel))
