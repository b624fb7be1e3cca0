using Mono.Cecil;

namespace SafeTest.Build.Weaving;

/// <summary>The id of an override point. The generator's class of the same name spells the same ids from symbols.</summary>
internal static class PointId
{
    public static string OfMarked(MethodDefinition method) => method.Module.Assembly.Name.Name + OfForeign(method);

    /// <summary>Has no assembly name, so one override reaches every assembly that names the member.</summary>
    public static string OfForeign(MethodDefinition method)
    {
        var parameters = method.Parameters.Select(parameter => Of(parameter.ParameterType));
        var signature = $"({string.Join(",", parameters)}){Of(method.ReturnType)}";
        return $"|{Of(method.DeclaringType)}|{method.Name}`{method.GenericParameters.Count}{signature}";
    }

    public static string Of(TypeReference type) => type switch
    {
        IModifierType modified => Of(modified.ElementType),
        ByReferenceType reference => Of(reference.ElementType) + "&",
        ArrayType array => $"{Of(array.ElementType)}[{array.Rank}]",
        GenericInstanceType generic => $"{Of(generic.ElementType)}<{string.Join(",", generic.GenericArguments.Select(Of))}>",
        GenericParameter parameter => (parameter.Type == GenericParameterType.Method ? "!!" : "!") + parameter.Position,
        _ => type.FullName,
    };
}
