using System.Text.RegularExpressions;
using Mono.Cecil;

namespace SafeTest.Build.Weaving;

/// <summary>An <c>extension</c> block compiles to a nested type of empty declarations, and to static methods with the code.</summary>
internal static class ExtensionBlocks
{
    public static bool IsBlock(TypeDefinition type) =>
        type.IsNested && type.IsSpecialName && type.Has("System.Runtime.CompilerServices.ExtensionAttribute");

    public static IEnumerable<MethodDefinition> Implementation(MethodDefinition accessor)
    {
        var block = accessor.DeclaringType;
        var receiver = accessor.HasThis ? Receiver(accessor) : [];
        var parameters = receiver.Concat(accessor.Parameters);

        // The block's type parameters become the method's.
        var expected = Regex.Replace(Spell(parameters, accessor.ReturnType), "!+", "!!");
        return block.DeclaringType.Methods.Where(method =>
            method.Name == accessor.Name
            && method.GenericParameters.Count == block.GenericParameters.Count
            && Spell(method.Parameters, method.ReturnType) == expected);
    }

    private static IEnumerable<ParameterDefinition> Receiver(MethodDefinition accessor)
    {
        var marker = accessor.Attributes("System.Runtime.CompilerServices.ExtensionMarkerAttribute").Single();
        var markerName = (string)marker.ConstructorArguments[0].Value;
        var markerType = accessor.DeclaringType.NestedTypes.Single(type => type.Name == markerName);
        return markerType.Methods.Single().Parameters;
    }

    private static string Spell(IEnumerable<ParameterDefinition> parameters, TypeReference result) =>
        string.Join(";", parameters.Select(parameter => parameter.ParameterType).Append(result).Select(PointId.Of));
}
