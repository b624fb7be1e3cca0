using System.Linq.Expressions;
using Microsoft.AspNetCore.Components;
using SafeTest.Mounts.Blazor;

namespace SafeTest;

/// <summary>The parameters, child content and cascading values of a mounted component.</summary>
/// <typeparam name="TComponent">The component.</typeparam>
public sealed class ComponentParameters<TComponent>
    where TComponent : IComponent
{
    private readonly ComponentMarkup markup = new(typeof(TComponent));
    private readonly Action renderAgain;

    private ComponentParameters(Action renderAgain) => this.renderAgain = renderAgain;

    /// <summary>Sets a parameter or a cascading parameter. A <see cref="Spy"/> or <see cref="Spy{T}"/> fits a delegate.</summary>
    public ComponentParameters<TComponent> Add<TValue>(Expression<Func<TComponent, TValue>> parameter, TValue value) =>
        Set(parameter, value);

    /// <summary>Sets a callback.</summary>
    public ComponentParameters<TComponent> Add(Expression<Func<TComponent, EventCallback>> parameter, Action callback) =>
        Set(parameter, new EventCallback(null, callback));

    /// <summary>Sets an async callback.</summary>
    public ComponentParameters<TComponent> Add(Expression<Func<TComponent, EventCallback>> parameter, Func<Task> callback) =>
        Set(parameter, new EventCallback(null, callback));

    /// <summary>Sets a callback that takes a value.</summary>
    public ComponentParameters<TComponent> Add<TValue>(
        Expression<Func<TComponent, EventCallback<TValue>>> parameter, Action<TValue> callback) =>
        Set(parameter, new EventCallback<TValue>(null, callback));

    /// <summary>Sets an async callback that takes a value.</summary>
    public ComponentParameters<TComponent> Add<TValue>(
        Expression<Func<TComponent, EventCallback<TValue>>> parameter, Func<TValue, Task> callback) =>
        Set(parameter, new EventCallback<TValue>(null, callback));

    /// <summary>Sets a callback to a spy.</summary>
    public ComponentParameters<TComponent> Add(Expression<Func<TComponent, EventCallback>> parameter, Spy spy) =>
        Set(parameter, (EventCallback)spy);

    /// <summary>Sets a callback that takes a value to a spy.</summary>
    public ComponentParameters<TComponent> Add<TValue>(Expression<Func<TComponent, EventCallback<TValue>>> parameter, Spy<TValue> spy) =>
        Set(parameter, (EventCallback<TValue>)spy);

    /// <summary>Sets a callback whose value does not matter, to an action or a <see cref="Spy"/>.</summary>
    public ComponentParameters<TComponent> Add<TValue>(Expression<Func<TComponent, EventCallback<TValue>>> parameter, Action callback) =>
        Set(parameter, new EventCallback<TValue>(null, callback));

    /// <summary>Sets a fragment to HTML.</summary>
    public ComponentParameters<TComponent> Add(Expression<Func<TComponent, RenderFragment?>> parameter, string html) =>
        Set(parameter, Html(html));

    /// <summary>Sets a template to a function that gives HTML.</summary>
    public ComponentParameters<TComponent> Add<TItem>(
        Expression<Func<TComponent, RenderFragment<TItem>?>> parameter, Func<TItem, string> html) =>
        Set(parameter, (RenderFragment<TItem>)(item => Html(html(item))));

    /// <summary>Adds HTML to the child content.</summary>
    public ComponentParameters<TComponent> AddChildContent(string html) => AddChildContent(Html(html));

    /// <summary>Adds a fragment to the child content.</summary>
    public ComponentParameters<TComponent> AddChildContent(RenderFragment content) => Then(() => markup.AddChild(content));

    /// <summary>Adds a component to the child content.</summary>
    public ComponentParameters<TComponent> AddChildContent<TChild>(Action<ComponentParameters<TChild>>? parameters = null)
        where TChild : IComponent => AddChildContent(ComponentParameters<TChild>.Build(parameters, renderAgain).Render);

    /// <summary>Cascades a value to the component and all inside it.</summary>
    public ComponentParameters<TComponent> AddCascadingValue<TValue>(TValue value) =>
        Then(() => markup.Cascade(typeof(TValue), null, value));

    /// <summary>Cascades a named value to the component and all inside it.</summary>
    public ComponentParameters<TComponent> AddCascadingValue<TValue>(string name, TValue value) =>
        Then(() => markup.Cascade(typeof(TValue), name, value));

    /// <summary>Adds an attribute for the component's <c>CaptureUnmatchedValues</c> parameter.</summary>
    public ComponentParameters<TComponent> AddUnmatched(string name, object? value = null) =>
        Then(() => markup.AddUnmatched(name, value ?? true));

    /// <summary>Binds a parameter as <c>@bind</c> does: a value that the component reports comes back to it as the parameter.</summary>
    /// <param name="parameter">The parameter, which needs a <c>Changed</c> callback beside it.</param>
    /// <param name="initialValue">Its first value.</param>
    /// <param name="changed">Told of each new value. A <see cref="Spy{T}"/> fits.</param>
    /// <param name="valueExpression">The field that a form's validation should take the value for.</param>
    public ComponentParameters<TComponent> Bind<TValue>(
        Expression<Func<TComponent, TValue>> parameter,
        TValue initialValue,
        Action<TValue>? changed = null,
        Expression<Func<TValue>>? valueExpression = null) =>
        Then(() => markup.Bind(parameter, new BoundValue<TValue>(initialValue, changed, renderAgain), valueExpression));

    internal static ComponentMarkup Build(Action<ComponentParameters<TComponent>>? configure, Action renderAgain)
    {
        var parameters = new ComponentParameters<TComponent>(renderAgain);
        configure?.Invoke(parameters);
        return parameters.markup;
    }

    private static RenderFragment Html(string html) => builder => builder.AddMarkupContent(0, html);

    private ComponentParameters<TComponent> Set(LambdaExpression parameter, object? value) => Then(() => markup.Set(parameter, value));

    private ComponentParameters<TComponent> Then(Action change)
    {
        change();
        return this;
    }
}
