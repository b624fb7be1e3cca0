namespace SafeTest.Generators.Describe;

// All types and names in these models are C# source text.

internal sealed record TreeModel(EquatableList<TypeModel> Types, EquatableList<StandInModel> StandIns);

/// <summary>The declaration of one of the <see cref="StandIns"/>.</summary>
internal sealed record StandInModel(string Name, string Summary, string Header, EquatableList<string> Members);

/// <summary>A class of the <c>Overrides</c> tree.</summary>
internal sealed record TypeModel(
    string Name,
    Generics Generics,
    string Summary,
    EquatableList<PointModel> Points,
    EquatableList<TypeModel> Nested);

/// <summary>A type parameter list and its <c>where</c> clauses. Both are empty for what is not generic.</summary>
internal sealed record Generics(string Parameters, string Constraints);

internal sealed record PointModel(
    string Name,
    string ClassName,
    string Id,
    string DisplayName,
    string Summary,
    EquatableList<string> Assemblies,
    Generics Generics,
    EquatableList<string> TypeArguments,
    string? InstanceType,
    EquatableList<ParameterModel> Parameters,
    ReturnModel Return,
    PointModel? Setter = null);

/// <param name="Name">Its name.</param>
/// <param name="Type">Its type.</param>
/// <param name="Modifier">Empty, or <c>ref</c>, <c>out</c>, <c>in</c>, <c>ref readonly</c> or <c>params</c> and a space.</param>
/// <param name="Default">Empty, or an equals sign and the default value.</param>
/// <param name="PropertyName">Its name on a recorded call.</param>
/// <param name="IsCompared">Whether assertions compare it. They skip an <c>out</c> parameter and a cancellation token.</param>
internal sealed record ParameterModel(string Name, string Type, string Modifier, string Default, string PropertyName, bool IsCompared)
{
    public bool IsOut => Modifier == "out ";

    public bool IsParams => Modifier == "params ";

    public bool IsWritable => Modifier is "ref " or "out ";

    /// <summary>The modifier that a lambda declares the parameter with.</summary>
    public string LambdaModifier => IsParams ? "" : Modifier;

    /// <summary>What goes before the argument in a call.</summary>
    public string Passing => Modifier switch
    {
        "params " => "",
        "ref readonly " => "in ",
        _ => Modifier,
    };
}

/// <param name="Type">The declared return type.</param>
/// <param name="Kind">The name of the class that points with this kind of result derive from.</param>
/// <param name="Value">The type that <c>Returns</c> takes, if it takes one.</param>
internal sealed record ReturnModel(string Type, string Kind, string? Value)
{
    public bool IsVoid => Type == "void";
}
