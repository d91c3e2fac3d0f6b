package org.zerocross.runtime.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pf4j.JarPluginLoader;
import org.pf4j.JarPluginManager;
import org.pf4j.PluginClassLoader;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginLoader;

/** PF4J's manager, for one jar only: within a manager, one plugin's fault can stop all the others. */
final class SingleJarManager extends JarPluginManager {
    /** These come from the host even if a plugin bundles them, as a second copy would be of other types. */
    private static final Set<String> HOST_PACKAGES = Set.of(
            "org.zerocross",
            "org.zerocross.spi",
            "org.zerocross.internal",
            "org.zerocross.kernels",
            "org.zerocross.events",
            "org.zerocross.runtime");

    private @Nullable PluginClassLoader loader;

    private SingleJarManager(Path folder) {
        super(folder);
    }

    static SingleJarManager beside(Path jar) {
        return new SingleJarManager(jar.toAbsolutePath().resolveSibling("."));
    }

    @Override
    protected PluginLoader createPluginLoader() {
        return new JarPluginLoader(this) {
            @Override
            public boolean isApplicable(Path jar) {
                return true;
            }

            @Override
            public ClassLoader loadPlugin(Path jar, PluginDescriptor descriptor) {
                return open(jar, descriptor);
            }
        };
    }

    private ClassLoader open(Path jar, PluginDescriptor descriptor) {
        loader = new PluginClassLoader(this, descriptor, SingleJarManager.class.getClassLoader()) {
            @Override
            protected boolean shouldDelegateToParent(String className) {
                String packageName = className.substring(0, Math.max(0, className.lastIndexOf('.')));
                return HOST_PACKAGES.contains(packageName) || super.shouldDelegateToParent(className);
            }
        };
        loader.addFile(jar.toFile());
        return loader;
    }

    /** A jar is in use because it is in the folder, whatever enabled.txt or disabled.txt may lie beside it. */
    @Override
    protected boolean isPluginDisabled(String pluginId) {
        return false;
    }

    /** StopTimes the plugin and closes its jar, however far it got and whatever it throws. */
    void release() {
        try (PluginClassLoader open = loader) {
            if (open != null) {
                stopPlugins();
            }
        } catch (IOException | RuntimeException | LinkageError e) {
            System.err.println("Warning: A plugin in " + getPluginsRoot() + " did not stop cleanly: " + e);
        }
    }
}
