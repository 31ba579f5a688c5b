package org.meancontour.scijava;

import org.scijava.plugin.Plugin;

/**
 * Keeps Fiji from asking for the optional inputs of a command that a script has given its outlines, and from displaying the outputs.
 */
@Plugin(type = org.scijava.module.process.PreprocessorPlugin.class, priority = org.scijava.Priority.LOW)
public final class OptionalInputs extends org.scijava.module.process.AbstractPreprocessorPlugin {
    @Override
    public void process(org.scijava.module.Module module) {
        if (module.getDelegateObject() instanceof ContoursCommand && module.getInput("outlines") != null) {
            module.getInputs().keySet().forEach(module::resolveInput);
            module.getInfo().outputs().forEach(output -> module.resolveOutput(output.getName()));
        }
    }
}
