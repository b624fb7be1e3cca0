using Mono.Cecil;

namespace SafeTest.Build.Weaving;

/// <summary>Tells <c>in</c> and <c>ref readonly</c> from a <c>ref</c> that has <c>[In]</c>, which IL flags alike.</summary>
internal static class ParameterPassing
{
    /// <summary>Copies a parameter for an added method. On the copy, <c>In</c> means read-only and <c>Out</c> means <c>out</c>.</summary>
    public static ParameterDefinition CopyAs(this ParameterDefinition parameter, TypeReference type) =>
        new(parameter.Name, Flags(parameter), type);

    private static ParameterAttributes Flags(ParameterDefinition parameter)
    {
        if (parameter.Has("System.Runtime.CompilerServices.IsReadOnlyAttribute")
            || parameter.Has("System.Runtime.CompilerServices.RequiresLocationAttribute"))
        {
            return ParameterAttributes.In;
        }

        var isOut = parameter.IsByReference() && parameter is { IsOut: true, IsIn: false };
        return isOut ? ParameterAttributes.Out : ParameterAttributes.None;
    }
}
