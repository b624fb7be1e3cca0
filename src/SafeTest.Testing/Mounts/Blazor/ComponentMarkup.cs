using System.Linq.Expressions;
using System.Reflection;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Http;
using SafeTest.Reflection;

namespace SafeTest.Mounts.Blazor;

/// <summary>Checks what a test gives one component, and renders the component with it.</summary>
internal sealed class ComponentMarkup(Type component)
{
    private const string ChildContent = "ChildContent";
    private const BindingFlags Declared = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private readonly Dictionary<string, Func<object?>> values = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(Type Type, string? Name, object? Value)> cascades = [];
    private readonly List<RenderFragment> children = [];

    public Type Component => component;

    public bool SetsAny => values.Count > 0;

    /// <summary>Whether the component takes an <see cref="HttpContext"/> that is not nullable, and gets none from the test.</summary>
    public bool NeedsRequest =>
        !cascades.Any(cascade => cascade.Type.IsAssignableTo(typeof(HttpContext)))
        && TypeHierarchy.Lineage(component).SelectMany(level => level.GetProperties(Declared)).Any(IsRequiredHttpContext);

    private string Name => TypeNames.Short(component);

    private IEnumerable<PropertyInfo> Parameters =>
        component.GetProperties().Where(property => Attribute.IsDefined(property, typeof(ParameterAttribute)));

    public void Set(LambdaExpression selector, object? value)
    {
        var property = Selected(selector);
        if (value is not null && !property.PropertyType.IsInstanceOfType(value))
        {
            throw new SafeTestException(
                $"{Name}.{property.Name} is of type {TypeNames.Short(property.PropertyType)}, "
                + $"and the value is of type {TypeNames.Short(value.GetType())}. Pass a value of the parameter's type.");
        }

        if (property.GetCustomAttribute<CascadingParameterAttribute>() is { } cascading)
        {
            Cascade(property.PropertyType, cascading.Name, value);
        }
        else if (property.GetCustomAttribute<SupplyParameterFromQueryAttribute>() is { } query)
        {
            throw new SafeTestException(
                $"{Name}.{property.Name} comes from the query string. "
                + $"Set it with RenderOptions, as in new() {{ Url = \"/?{query.Name ?? property.Name}=...\" }}.");
        }
        else
        {
            Add(Parameter(property.Name).Name, () => value);
        }
    }

    public void AddChild(RenderFragment content)
    {
        if (Parameter(ChildContent).PropertyType != typeof(RenderFragment))
        {
            throw new SafeTestException(
                $"{Name}.ChildContent is a template. Set it with Add(x => x.ChildContent, item => \"<p>...</p>\").");
        }

        if (children.Count == 0)
        {
            Add(ChildContent, () => (RenderFragment)(builder => children.ForEach(child => builder.AddContent(0, child))));
        }

        children.Add(content);
    }

    public void AddUnmatched(string name, object value)
    {
        if (!Parameters.Any(property => property.GetCustomAttribute<ParameterAttribute>()!.CaptureUnmatchedValues))
        {
            throw new SafeTestException(
                $"{Name} has no parameter with CaptureUnmatchedValues, so it cannot take the attribute '{name}'. {Known()}");
        }

        Add(name, () => value);
    }

    public void Cascade(Type type, string? name, object? value) => cascades.Add((type, name, value));

    public void Bind<T>(LambdaExpression selector, BoundValue<T> bound, Expression<Func<T>>? valueExpression)
    {
        var name = Parameter(Selected(selector).Name).Name;
        var changed = Parameter(name + "Changed");
        Add(name, () => bound.Value);
        var isAction = changed.PropertyType == typeof(Action<T>);
        Add(changed.Name, () => isAction ? (Action<T>)bound.Change : new EventCallback<T>(null, (Action<T>)bound.Change));
        if (Parameters.Any(property => property.Name == name + "Expression"))
        {
            valueExpression ??= () => bound.Value;
            Add(name + "Expression", () => valueExpression);
        }
    }

    public bool Sets(string parameter) => values.ContainsKey(parameter);

    public void Render(RenderTreeBuilder builder) => Render(builder, 0);

    private static bool IsRequiredHttpContext(PropertyInfo property) =>
        property.PropertyType == typeof(HttpContext)
        && property.IsDefined(typeof(CascadingParameterAttribute))
        && new NullabilityInfoContext().Create(property).WriteState != NullabilityState.Nullable;

    private void Render(RenderTreeBuilder builder, int depth)
    {
        if (depth == cascades.Count)
        {
            builder.OpenComponent(0, component);
            foreach (var (name, value) in values)
            {
                builder.AddComponentParameter(1, name, value());
            }
        }
        else
        {
            builder.OpenComponent(2, typeof(CascadingValue<>).MakeGenericType(cascades[depth].Type));
            if (cascades[depth].Name is { } name)
            {
                builder.AddComponentParameter(3, "Name", name);
            }

            builder.AddComponentParameter(4, "Value", cascades[depth].Value);
            builder.AddComponentParameter(5, ChildContent, (RenderFragment)(inner => Render(inner, depth + 1)));
        }

        builder.CloseComponent();
    }

    private void Add(string name, Func<object?> value)
    {
        if (!values.TryAdd(name, value))
        {
            throw new SafeTestException($"{Name}.{name} is set twice. Remove one of the two.");
        }
    }

    private PropertyInfo Selected(LambdaExpression selector)
    {
        // The compiler adds a conversion when the value's type is wider than the parameter's.
        var body = selector.Body is UnaryExpression { NodeType: ExpressionType.Convert } conversion ? conversion.Operand : selector.Body;
        return body is MemberExpression { Member: PropertyInfo property, Expression: ParameterExpression }
            ? property
            : throw new SafeTestException($"'{selector}' does not name a property of {Name}. Write it as x => x.Title. {Known()}");
    }

    private PropertyInfo Parameter(string name) =>
        Parameters.FirstOrDefault(property => property.Name == name)
        ?? throw new SafeTestException($"{Name} has no [Parameter] named {name}. {Known()}");

    private string Known()
    {
        var names = Parameters.Select(property => property.Name).ToList();
        return names is [] ? "It has no parameters." : $"Its parameters are: {string.Join(", ", names)}.";
    }
}
