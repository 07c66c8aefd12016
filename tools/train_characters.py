"""Train quizgen/scan/characters.onnx. Needs torch, onnx and the MNIST files.

python -m tools.train_characters MNIST_FOLDER quizgen/scan/characters.onnx

The shipped model ran with --minutes 41, which gave it 16,564 steps on one thread.
It learns from MNIST's training digits (LeCun, Cortes and Burges) and from drawn strokes.
"""

import argparse
import time
from pathlib import Path

import cv2
import numpy as np
import torch
from torch import nn

from benchmarks.scan.mnist import load_digits
from quizgen.scan.cells import CLASSES, PATCH_HEIGHT, PATCH_WIDTH
from tools.training_rows import labelled_row

ROWS_PER_STEP = 10


def network() -> nn.Module:
    def layer(inputs: int, outputs: int, size: int = 3, stride: int = 1) -> nn.Module:
        convolution = nn.Conv2d(inputs, outputs, size, stride, size // 2, bias=False)
        return nn.Sequential(convolution, nn.BatchNorm2d(outputs), nn.ReLU(inplace=True))

    return nn.Sequential(
        layer(1, 32, size=5, stride=2),
        layer(32, 32),
        layer(32, 64, stride=2),
        layer(64, 64),
        layer(64, 96, stride=2),
        layer(96, 96),
        nn.Flatten(),
        nn.Linear(96 * (PATCH_HEIGHT // 8) * (PATCH_WIDTH // 8), 112, bias=False),
        nn.BatchNorm1d(112),
        nn.ReLU(inplace=True),
        nn.Linear(112, len(CLASSES)),
    )


def batch(
    images: dict[str, np.ndarray], rows: int, rng: np.random.Generator
) -> tuple[torch.Tensor, torch.Tensor]:
    patches, labels = zip(*(labelled_row(images, rng) for _ in range(rows)), strict=True)
    inputs = np.array(patches, np.float32).reshape(-1, 1, PATCH_HEIGHT, PATCH_WIDTH)
    return torch.from_numpy(inputs), torch.tensor(labels).flatten()


def export(model: nn.Module, target: Path) -> None:
    torch.onnx.export(
        nn.Sequential(model, nn.Softmax(dim=1)).eval(),
        (torch.zeros(1, 1, PATCH_HEIGHT, PATCH_WIDTH),),
        target,
        input_names=["patches"],
        output_names=["odds"],
        dynamic_axes={"patches": {0: "boxes"}, "odds": {0: "boxes"}},
        opset_version=17,
        dynamo=False,
    )


def train(mnist: Path, target: Path, steps: int, minutes: float) -> None:
    torch.manual_seed(0)
    rng = np.random.default_rng(0)
    images = load_digits(mnist, "train")
    tune_inputs, tune_labels = batch(load_digits(mnist, "tune"), 400, rng)
    model = network().to(memory_format=torch.channels_last)
    optimiser = torch.optim.AdamW(model.parameters(), weight_decay=0.05, fused=True)
    start = time.monotonic()
    for step in range(1, steps + 1):
        progress = min(1, max(step / steps, (time.monotonic() - start) / 60 / minutes))
        optimiser.param_groups[0]["lr"] = 2.5e-3 * min(step / 300, 1 - progress)
        inputs, labels = batch(images, ROWS_PER_STEP, rng)
        with torch.autocast("cpu", torch.bfloat16):
            loss = nn.functional.cross_entropy(model(inputs), labels, label_smoothing=0.01)
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
        if step % 1000 == 0 or progress == 1:
            with torch.no_grad():
                right = model.eval()(tune_inputs).argmax(1) == tune_labels
            print(f"step {step}: {right.float().mean():.2%} of tuning boxes right", flush=True)
            export(model, target)
            model.train()
        if progress == 1:
            return


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("mnist", type=Path)
    parser.add_argument("target", type=Path)
    parser.add_argument("--steps", type=int, default=20_000)
    parser.add_argument("--minutes", type=float, default=np.inf, help="wind down early to fit")
    options = parser.parse_args()
    torch.set_num_threads(1)
    cv2.setNumThreads(1)
    train(options.mnist, options.target, options.steps, options.minutes)
