{# In a package, a plain ref() would find a model of the host's first, if it had one of the same name. #}
{% macro ref() %}
    {{ return(builtins.ref(*(['indexbook'] + varargs | list)[-2:], **kwargs)) }}
{% endmacro %}
