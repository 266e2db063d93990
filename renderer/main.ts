import { mount } from 'svelte';
import './styles/base.css';
import App from './app/App.svelte';

mount(App, { target: document.body });
