using Microsoft.CodeAnalysis;
using SafeTest.Generators.Read;

namespace SafeTest.Generators.Describe;

/// <summary>Turns one marked method into text that holds on to no symbol.</summary>
internal sealed class PointDescriber(TypeSpeller speller)
{
    public PointModel Describe(Mark mark, string name, string className, string displayName)
    {
        var method = mark.Method;
        var typeArguments = PointId.AllTypeArguments(method.ContainingType).Concat(method.TypeParameters);
        return new PointModel(
            name,
            className,
            mark.Id,
            displayName,
            mark.Member.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat),
            new(mark.Assemblies),
            speller.Generics(method.TypeParameters),
            new(typeArguments.Select(TypeParameterNames.Of)),
            method.IsStatic ? null : speller.Spell(method.ContainingType),
            Parameters(method),
            Return(method));
    }

    public static string Modifier(IParameterSymbol parameter) => parameter.RefKind switch
    {
        RefKind.Ref => "ref ",
        RefKind.Out => "out ",
        RefKind.In => "in ",
        RefKind.RefReadOnlyParameter => "ref readonly ",
        _ => "",
    };

    private static string FullName(ITypeSymbol type) => $"{type.ContainingNamespace}.{type.MetadataName}";

    private EquatableList<ParameterModel> Parameters(IMethodSymbol method)
    {
        var parameterNames = new UniqueNames();
        var propertyNames = new UniqueNames("Call", "Arguments", "Equals", "GetHashCode", "GetType", "ToString");
        return new(method.Parameters.Select((_, index) => Parameter(method, index, parameterNames, propertyNames)));
    }

    private ParameterModel Parameter(IMethodSymbol method, int index, UniqueNames parameterNames, UniqueNames propertyNames)
    {
        var parameter = method.Parameters[index];
        var thisAndLater = method.Parameters.Skip(index);
        var isOptional = !IsParams(parameter) && thisAndLater.All(other => IsParams(other) || Default(other) is not null);
        var name = parameter.Name.Length == 0 ? "argument" : parameter.Name;
        return new ParameterModel(
            parameterNames.Take(name),
            speller.Spell(parameter.Type),
            IsParams(parameter) ? "params " : Modifier(parameter),
            isOptional ? " = " + Default(parameter) : "",
            propertyNames.Take(char.ToUpperInvariant(name[0]) + name.Substring(1)),
            parameter.RefKind != RefKind.Out && FullName(parameter.Type) != "System.Threading.CancellationToken");
    }

    // An indexer's setter has its value after the params array, which is then not the last parameter.
    private bool IsParams(IParameterSymbol parameter) =>
        parameter.IsParams
        && parameter.Ordinal == ((IMethodSymbol)parameter.ContainingSymbol).Parameters.Length - 1
        && speller.CanName(parameter.Type);

    private string? Default(IParameterSymbol parameter) =>
        parameter is { HasExplicitDefaultValue: true, RefKind: RefKind.None or RefKind.In }
            ? speller.Constant(parameter.Type, parameter.ExplicitDefaultValue)
            : null;

    private ReturnModel Return(IMethodSymbol method)
    {
        var type = method.ReturnType;
        var spelled = method.ReturnsVoid ? "void" : speller.Spell(type);
        var inner = type is INamedTypeSymbol { TypeArguments: [var argument] } ? speller.Spell(argument) : null;
        var canName = speller.CanName(type);
        return FullName(type) switch
        {
            "System.Void" => new(spelled, "VoidPoint", null),
            "System.Threading.Tasks.Task" or "System.Threading.Tasks.ValueTask" => new(spelled, "TaskPoint", null),
            "System.Threading.Tasks.Task`1" or "System.Threading.Tasks.ValueTask`1" when canName => new(spelled, "TaskPoint", inner),
            "System.Collections.Generic.IAsyncEnumerable`1" when canName => new(spelled, "StreamPoint", inner),
            _ => new(spelled, "ValuePoint", speller.SpellAsTypeArgument(type)),
        };
    }
}
