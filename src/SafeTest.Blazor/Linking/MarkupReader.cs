using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using SafeTest.Protocol;
using SafeTest.Protocol.Messages;
using SafeTest.Protocol.Values;
using SafeTest.Reflection;

namespace SafeTest.Blazor.Linking;

/// <summary>Builds a fragment from the frames that a test's markup gave. Its callbacks call back into the test.</summary>
[SuppressMessage("Usage", "ASP0006", Justification = "These are the numbers that the compiler gave the test's markup.")]
internal sealed class MarkupReader
{
    private const string Subject = "The test's markup";

    private readonly Peer link;
    private readonly Action afterCallback;
    private readonly ValueReader values;

    public MarkupReader(Peer link, Action afterCallback)
    {
        this.link = link;
        this.afterCallback = afterCallback;
        values = new ValueReader(link, Subject) { Special = ReadSpecial };
    }

    public RenderFragment Read(JsonArray frames)
    {
        // Read now and once, so that each render passes the same objects.
        var steps = frames.Select(frame => Step(frame!)).ToList();
        return builder => steps.ForEach(step => step(builder));
    }

    private static EventCallback<T> Callback<T>(Func<object?[], object?> call) => new(null, Handler<T>(call));

    private static Func<T, Task> Handler<T>(Func<object?[], object?> call) => value => (Task?)call([value]) ?? Task.CompletedTask;

    private static Expression<Func<T>> Field<T>()
    {
        var holder = new Holder<T>();
        return () => holder.Value!;
    }

    private RenderFragment Step(JsonNode frame)
    {
        var sequence = frame.Number("at");
        var text = (string?)frame["text"];
        var component = frame.Text("kind") == "component" ? values.Find(text!) : null;
        if (component is not null)
        {
            link.ExpectComponent(component);
        }

        var value = values.Read(frame["value"], typeof(object));
        var inside = frame["inside"] is JsonArray children ? Read(children) : null;
        return frame.Text("kind") switch
        {
            "text" => builder => builder.AddContent(sequence, (string?)value),
            "markup" => builder => builder.AddMarkupContent(sequence, (string?)value),
            "region" => builder => builder.AddContent(sequence, inside),
            "parameter" => builder => builder.AddComponentParameter(sequence, text!, value),
            "namedEvent" => builder => builder.AddNamedEvent(text!, (string)value!),
            "renderMode" => builder => builder.AddComponentRenderMode((IComponentRenderMode?)value),
            "attribute" => Attribute,
            _ => Container,
        };

        void Attribute(RenderTreeBuilder builder)
        {
            builder.AddAttribute(sequence, text!, value);
            if ((string?)frame["updates"] is { } updated)
            {
                builder.SetUpdatesAttributeName(updated);
            }
        }

        void Container(RenderTreeBuilder builder)
        {
            if (component is null)
            {
                builder.OpenElement(sequence, text!);
                builder.SetKey(value);
                inside!(builder);
                builder.CloseElement();
            }
            else
            {
                builder.OpenComponent(sequence, component);
                builder.SetKey(value);
                inside!(builder);
                builder.CloseComponent();
            }
        }
    }

    private object? ReadSpecial(JsonObject node)
    {
        if (node["frames"] is JsonArray frames)
        {
            return Read(frames);
        }

        if (node["field"] is { } fieldType)
        {
            return Generics.Call(typeof(MarkupReader), nameof(Field), values.Find((string)fieldType!));
        }

        if (node["callback"] is not { } id)
        {
            return null;
        }

        var type = values.Find(node.Text("as"));
        Func<object?[], object?> call = arguments => Call((int)id, arguments);
        if (type == typeof(EventCallback))
        {
            return new EventCallback(null, Handler<object?>(call));
        }

        return type.IsValueType
            ? Generics.Call(typeof(MarkupReader), nameof(Callback), type.GenericTypeArguments[0], call)
            : Delegates.Create(type, call);
    }

    private object? Call(int callback, object?[] arguments)
    {
        var answer = link.Ask(new FromApp.Callback(callback, AppValues.WriteAll(link, arguments)));
        var result = link.RunConversion(() => new MarkupReader(link, afterCallback).values.Read(answer, typeof(object)));

        // At once, so that the next click finds a bound value up to date. A template runs during a render, and changes nothing.
        if (result is not RenderFragment)
        {
            afterCallback();
        }

        return result;
    }

    /// <summary>The field that an input's <c>ValueExpression</c> names, since the test's own is in another process.</summary>
    private sealed class Holder<T>
    {
        public T? Value { get; set; }
    }
}
