using System.Reflection;

namespace SafeTest.Core.Points;

/// <summary>What a call takes and gives, as the test's code sees it. The member behind it need not be a .NET method.</summary>
/// <param name="Parameters">The parameters, in order.</param>
/// <param name="Result">The type of the result, or <see cref="void"/>.</param>
internal sealed record PointSignature(IReadOnlyList<PointParameter> Parameters, Type Result)
{
    /// <summary>The method that declares the signature, for its attributes.</summary>
    public MethodInfo? Declaration { get; init; }

    public IEnumerable<Type> Types => Parameters.Select(parameter => parameter.Type).Prepend(Result);

    public static PointSignature Of(MethodInfo method) =>
        new([.. method.GetParameters().Select(Describe)], method.ReturnType) { Declaration = method };

    /// <summary>The signature of a point, which the <c>Original</c> delegate in its generated class has.</summary>
    public static PointSignature OfGeneratedClass(Type pointClass)
    {
        var original = pointClass.GetNestedType("Original")!;
        if (original.IsGenericTypeDefinition)
        {
            original = original.MakeGenericType(pointClass.GenericTypeArguments);
        }

        return Of(original.GetMethod("Invoke")!);
    }

    private static PointParameter Describe(ParameterInfo parameter)
    {
        var type = parameter.ParameterType;
        return new(parameter.Name ?? "", type.IsByRef ? type.GetElementType()! : type, IsWrittenBack: type.IsByRef && !parameter.IsIn);
    }
}

/// <param name="Name">Its name, for errors.</param>
/// <param name="Type">The type of its value.</param>
/// <param name="IsWrittenBack">Whether the caller gets the value that it has after the call, as for <c>ref</c> and <c>out</c>.</param>
internal sealed record PointParameter(string Name, Type Type, bool IsWrittenBack);
