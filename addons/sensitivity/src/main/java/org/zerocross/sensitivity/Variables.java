package org.zerocross.sensitivity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.zerocross.Parameter;

/** What a run is differentiated by: the chosen parameters, and then the components of the initial state, if any. */
final class Variables {
    private final List<Parameter> parameters;
    private final int states;
    private final Map<String, Integer> indices = new LinkedHashMap<>();

    Variables(List<Parameter> parameters, int states) {
        this.parameters = parameters;
        this.states = states;
        parameters.forEach(parameter -> indices.put(parameter.name(), indices.size()));
    }

    List<Parameter> parameters() {
        return parameters;
    }

    int states() {
        return states;
    }

    int count() {
        return parameters.size() + states;
    }

    int indexOf(String parameter) {
        Integer index = indices.get(parameter);
        if (index == null) {
            throw new IllegalArgumentException(
                    "'" + parameter + "' is not among the chosen parameters " + indices.keySet());
        }
        return index;
    }
}
